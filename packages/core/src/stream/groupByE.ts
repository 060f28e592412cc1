import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { grouping } from '../parts/grouping.js'

/**
 * Splits a stream by key, and fires a new stream for each new key. A group begins with the event
 * that opened it, and ends with the source. Every key is remembered: for groups that come and go,
 * use `groupByLimitE`. After a sleep, it fires each group again at that group's next event.
 *
 * @example
 * const sums = pipe(
 *   fromArrayE([1, 2, 3, 4]),
 *   groupByE((n) => n % 2),
 *   flatMapE(foldE(0, (sum, n) => sum + n)),
 * )
 * await toArrayPromise(sums) // => [4, 6]
 * @category Switching
 */
export const groupByE: {
  <A>(key: (value: A) => unknown): (source: EventStream<A>) => EventStream<EventStream<A>>
  <A>(key: (value: A) => unknown, source: EventStream<A>): EventStream<EventStream<A>>
} = /* @__PURE__ */ curry2('groupByE', aFunction, aStream, (key, source) =>
  grouping('groupByE', key, undefined, source),
)
