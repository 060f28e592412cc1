import { aFunction, aStream } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { grouping } from '../parts/grouping.js'

/**
 * As `groupByE`, but fires what `limit` makes of each group and its first event. When that ends,
 * the key is forgotten, and its event in any later step opens a new group. The events of one step
 * all go to one group, even if `limit` ends it before the last of them. A limit runs only while its
 * group is observed, so a group that is left before its end keeps its key.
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
