import { aVarying } from '../define/checks.js'
import { variadic } from '../define/curry.js'
import type { AnyVarying, Behavior } from '../define/types.js'
import { read } from '../engine/behavior.js'
import { choosing } from '../parts/choosing.js'

/**
 * A Behavior that is true while at least one of the values is truthy. Each value may be plain or a
 * Behavior. Like `||`, it stops at the first truthy value, but its result is always a boolean.
 *
 * @example
 * valueNow(orB(atomB(false), atomB(''))) // => false
 * @category Logic
 */
export const orB: (...values: readonly AnyVarying[]) => Behavior<boolean> =
  /* @__PURE__ */ variadic('orB', aVarying, (values) => choosing(values, () => values.some(read)))
