import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { grouping } from '../parts/grouping.js'

/**
 * Splits a stream into one stream for each key, and fires each of these groups when its key first
 * appears. A group begins with that first event, and ends when the source does.
 *
 * It remembers every key. For groups that come and go, use `groupByLimitE`. If it sleeps and wakes
 * again, it fires each group once more, at that group's next event.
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
