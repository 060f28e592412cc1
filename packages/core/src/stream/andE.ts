import { aStream } from '../define/checks.js'
import { variadic } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { decideEachStep, isLastTruthy } from '../parts/conditions.js'

/**
 * Fires `true` in each step in which all the streams fire a truthy value. If a stream fires several
 * times in a step, its last value counts.
 *
 * @example
 * const n = fromArrayE([1, 5, 20])
 * const inRange = andE(pipe(n, mapE((n) => n > 2)), pipe(n, mapE((n) => n < 10)))
 * await toArrayPromise(inRange) // => [true]
 * @category Logic
 */
export const andE: (...streams: ReadonlyArray<EventStream<unknown>>) => EventStream<true> =
  /* @__PURE__ */ variadic('andE', aStream, (streams) =>
    decideEachStep(streams, (fired) => (fired.every(isLastTruthy) ? [true] : [])),
  )
