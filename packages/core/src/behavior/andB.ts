import { aVarying } from '../define/checks.js'
import { variadic } from '../define/curry.js'
import type { AnyVarying, Behavior } from '../define/types.js'
import { read } from '../engine/behavior.js'
import { choosing } from '../parts/choosing.js'

/**
 * True while every value is truthy. Like `&&`, it looks no further than the first that is not.
 *
 * @example
 * valueNow(andB(atomB(true), atomB('text'), 1)) // => true
 * @category Logic
 */
export const andB: (...values: readonly AnyVarying[]) => Behavior<boolean> =
  /* @__PURE__ */ variadic('andB', aVarying, (values) => choosing(values, () => values.every(read)))
