import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { FlatMapOperator } from '../define/signatures.js'
import { flatten } from '../parts/flatten.js'

/**
 * Turns each event into an inner stream, and runs those one at a time, in order. Events wait in a
 * queue, which grows without limit if they arrive faster than the inner streams end. In other ways
 * it is like `flatMapE`. RxJS calls it `concatMap`.
 *
 * @example
 * const inOrder = pipe(fromArrayE([10, 1]), flatMapConcatE((ms) => laterE(ms, ms)))
 * await toArrayPromise(inOrder) // => [10, 1]
 * @category Switching
 */
export const flatMapConcatE: FlatMapOperator = /* @__PURE__ */ curry2(
  'flatMapConcatE',
  aFunction,
  aStream,
  (f, source) => flatten('flatMapConcatE', 1, 'queue', f, source),
)
