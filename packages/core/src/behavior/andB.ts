import { aVarying } from '../define/checks.js'
import { variadic } from '../define/curry.js'
import type { AnyVarying, Behavior } from '../define/types.js'
import { read } from '../engine/behavior.js'
import { choosing } from '../parts/choosing.js'

/**
 * A Behavior that is true while all the values are truthy. Each value may be plain or a Behavior.
 * Like `&&`, it stops at the first falsy value, but its result is always a boolean.
 *
 * @example
 * valueNow(andB(atomB(true), atomB('text'), 1)) // => true
 * @category Logic
 */
export const andB: (...values: readonly AnyVarying[]) => Behavior<boolean> =
  /* @__PURE__ */ variadic('andB', aVarying, (values) => choosing(values, () => values.every(read)))
