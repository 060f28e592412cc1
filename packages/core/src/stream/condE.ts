import { aPairOf, aStream } from '../define/checks.js'
import { variadic } from '../define/curry.js'
import type { EventStream, ValueOf } from '../define/types.js'
import { deciding, saidYes } from '../parts/conditions.js'

/**
 * In each step, passes on the events of the first pair whose test fires a truthy value and whose
 * result fires too. If a test fires several times in a step, the last counts.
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
    deciding(
      pairs.flat(),
      (fired) => fired.find((each, at) => at % 2 && each.length && saidYes(fired[at - 1])) ?? [],
    ),
)
