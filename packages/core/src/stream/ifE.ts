import { aStream } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { decideEachStep, isLastTruthy } from '../parts/conditions.js'

/**
 * Each time `test` fires, passes on what `whenTrue` or `whenFalse` fires in the same step. It picks
 * `whenTrue` if the test's value is truthy. In a step in which `test` does not fire, it fires
 * nothing. If `test` fires several times in a step, its last value counts.
 *
 * @example
 * const n = fromArrayE([1, 2])
 * const even = pipe(n, mapE((n) => n % 2 === 0))
 * const words = ifE(even, pipe(n, constantE('even')), pipe(n, constantE('odd')))
 * await toArrayPromise(words) // => ['odd', 'even']
 * @category Logic
 */
export const ifE: {
  (test: EventStream<unknown>): {
    <A>(whenTrue: EventStream<A>): <B>(whenFalse: EventStream<B>) => EventStream<A | B>
    <A, B>(whenTrue: EventStream<A>, whenFalse: EventStream<B>): EventStream<A | B>
  }
  <A>(
    test: EventStream<unknown>,
    whenTrue: EventStream<A>,
  ): <B>(whenFalse: EventStream<B>) => EventStream<A | B>
  <A, B>(
    test: EventStream<unknown>,
    whenTrue: EventStream<A>,
    whenFalse: EventStream<B>,
  ): EventStream<A | B>
} = /* @__PURE__ */ curry3('ifE', aStream, aStream, aStream, (...streams) =>
  decideEachStep(streams, ([test, whenTrue, whenFalse]) =>
    !test!.length ? [] : isLastTruthy(test) ? whenTrue! : whenFalse!,
  ),
)
