import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { FlatMapOperator } from '../define/signatures.js'
import { flatten } from '../parts/flatten.js'

/**
 * As `flatMapE`, but runs one inner at a time. Events wait their turn in a queue, which grows
 * without bound if the source is faster than the inners. Also known as `concatMap`.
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
