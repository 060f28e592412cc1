import { aVarying } from '../define/checks.js'
import { variadic } from '../define/curry.js'
import type { AnyVarying, Behavior } from '../define/types.js'
import { read } from '../engine/behavior.js'
import { choosing } from '../parts/choosing.js'

/**
 * True while any value is truthy. Like `||`, it looks no further than the first that is.
 *
 * @example
 * valueNow(orB(atomB(false), atomB(''))) // => false
 * @category Logic
 */
export const orB: (...values: readonly AnyVarying[]) => Behavior<boolean> =
  /* @__PURE__ */ variadic('orB', aVarying, (values) => choosing(values, () => values.some(read)))
