import { aStream } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { deciding, saidYes } from '../parts/conditions.js'

/**
 * In a step in which `test` fires, passes on that step's events of `whenTrue` if the test is truthy,
 * and those of `whenFalse` if not. In any other step it fires nothing. If `test` fires several
 * times in a step, the last counts.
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
  deciding(streams, ([test, whenTrue, whenFalse]) =>
    !test!.length ? [] : saidYes(test) ? whenTrue! : whenFalse!,
  ),
)
