import { aPairOf, aStream } from '../define/checks.js'
import { variadic } from '../define/curry.js'
import type { EventStream, ValueOf } from '../define/types.js'
import { decideEachStep, isLastTruthy } from '../parts/conditions.js'

/**
 * In each step, picks the first `[test, result]` pair whose test fires a truthy value and whose
 * result fires too. It passes on that result's events. If a test fires several times in a step, its
 * last value counts.
 *
 * @example
 * const n = fromArrayE([5, 50, -1])
 * const over = (limit: number) => pipe(n, mapE((n) => n > limit))
 * const size = condE([over(10), pipe(n, constantE('big'))], [over(0), pipe(n, constantE('small'))])
 * await toArrayPromise(size) // => ['small', 'big']
 * @category Logic
 */
export const condE: <
  Pairs extends ReadonlyArray<readonly [test: EventStream<unknown>, result: EventStream<unknown>]>,
>(
  ...pairs: Pairs
) => EventStream<ValueOf<Pairs[number][1]>> = /* @__PURE__ */ variadic(
  'condE',
  /* @__PURE__ */ aPairOf(aStream, aStream),
  (pairs) =>
    decideEachStep(
      pairs.flat(),
      (fired) =>
        fired.find((each, at) => at % 2 && each.length && isLastTruthy(fired[at - 1])) ?? [],
    ),
)
