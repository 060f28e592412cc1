import { aFunction, aPositiveCount, aStream } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { FlatMapOperator } from '../define/signatures.js'
import type { EventStream, ValueOf } from '../define/types.js'
import { flatten } from '../parts/flatten.js'

/**
 * Turns each event into an inner stream, and runs at most `limit` of those at a time. Other events
 * wait in a queue, which grows without limit if they arrive faster than the inner streams end. In
 * other ways it is like `flatMapE`.
 *
 * @example
 * const twoAtATime = pipe(fromArrayE([1, 2, 3]), flatMapLimitE(2, (id) => laterE(5, id)))
 * await toArrayPromise(twoAtATime) // => [1, 2, 3]
 * @category Switching
 */
export const flatMapLimitE: {
  (limit: number): FlatMapOperator
  <A, R>(limit: number, f: (value: A) => R): (source: EventStream<A>) => EventStream<ValueOf<R>>
  <A, R>(limit: number, f: (value: A) => R, source: EventStream<A>): EventStream<ValueOf<R>>
} = /* @__PURE__ */ curry3(
  'flatMapLimitE',
  aPositiveCount,
  aFunction,
  aStream,
  (limit, f, source) => flatten('flatMapLimitE', limit, 'queue', f, source),
)
