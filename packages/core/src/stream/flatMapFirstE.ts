import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { FlatMapOperator } from '../define/signatures.js'
import { flatten } from '../parts/flatten.js'

/**
 * Turns an event into an inner stream, and ignores further events until that stream ends. In other
 * ways it is like `flatMapE`. RxJS calls it `exhaustMap`.
 *
 * @example
 * const saves = pipe(fromArrayE(['first', 'second']), flatMapFirstE((click) => laterE(5, click)))
 * await toArrayPromise(saves) // => ['first']
 * @category Switching
 */
export const flatMapFirstE: FlatMapOperator = /* @__PURE__ */ curry2(
  'flatMapFirstE',
  aFunction,
  aStream,
  (f, source) => flatten('flatMapFirstE', 1, 'drop', f, source),
)
