import { aFunction, aStream } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { grouping } from '../parts/grouping.js'

/**
 * Splits a stream by key, like `groupByE`, into groups that can end early. `limit` gets each new
 * group and its first event, and returns the stream to fire in the group's place. When that stream
 * ends the key is forgotten, and an event with that key in a later step starts a new group.
 *
 * The events of one step all go to the same group, even if `limit` ends it before the last of them.
 * The stream from `limit` runs only while it is observed, so if you stop observing it before its
 * end, its key is kept.
 *
 * @example
 * const pairs = pipe(
 *   fromArrayE(['a', 'a', 'a']),
 *   groupByLimitE((letter) => letter, (group) => takeE(2, group)),
 *   flatMapE(foldE('', (text, letter) => text + letter)),
 * )
 * await toArrayPromise(pairs) // => ['aa', 'a']
 * @category Switching
 */
export const groupByLimitE: {
  <A>(key: (value: A) => unknown): {
    <B>(
      limit: (group: EventStream<A>, first: A) => EventStream<B>,
    ): (source: EventStream<A>) => EventStream<EventStream<B>>
    <B>(
      limit: (group: EventStream<A>, first: A) => EventStream<B>,
      source: EventStream<A>,
    ): EventStream<EventStream<B>>
  }
  <A, B>(
    key: (value: A) => unknown,
    limit: (group: EventStream<A>, first: A) => EventStream<B>,
  ): (source: EventStream<A>) => EventStream<EventStream<B>>
  <A, B>(
    key: (value: A) => unknown,
    limit: (group: EventStream<A>, first: A) => EventStream<B>,
    source: EventStream<A>,
  ): EventStream<EventStream<B>>
} = /* @__PURE__ */ curry3('groupByLimitE', aFunction, aFunction, aStream, (key, limit, source) =>
  grouping('groupByLimitE', key, limit, source),
)
