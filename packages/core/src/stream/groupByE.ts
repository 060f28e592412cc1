import { aFunction, aStream, type Fn, resultOf } from '../define/checks.js'
import { curry2, curry3 } from '../define/curry.js'
import { record } from '../define/record.js'
import type { EventStream } from '../define/types.js'
import { whileAwake } from '../engine/lifecycle.js'
import type { Node } from '../engine/node.js'
import { beginRun, enter, type Scope, takeRunScope } from '../engine/scope.js'
import { attempt, emit, end, passError } from '../engine/stream.js'
import { currentStep } from '../engine/version.js'
import { watch } from '../nodes/inputs.js'
import { join, stage } from '../nodes/stream.js'
import { type Backlog, behindBacklog } from '../parts/backlog.js'

interface Group {
  readonly _events: Node
  /** Whatever observes a group connects in the step that fires it, and so must hear that later. */
  readonly _backlog: Backlog
  /** What the output fires. */
  readonly _record: unknown
  readonly _scope: Scope | undefined
  /** The step in which the output last fired it. */
  _firedIn: number
  _firedAtWaking: number
}

/** A router hands each event straight to its group, so that the others cost nothing. */
function grouping(operator: string, keyOf: Fn, limit: Fn | undefined, source: Node): Node {
  const groups = new Map<unknown, Group>()
  /** Counts the output's wakings. Its observers know no group that it fired in an earlier one. */
  let wakings = 0

  const branch = (): Node => join([watch(router)])

  const open = (key: unknown, first: unknown): Group => {
    const events = branch()
    const [node, backlog] = behindBacklog(events)
    let result = node
    let scope: Scope | undefined
    if (limit) {
      beginRun(router)
      const limited = resultOf(operator, 'EventStream', limit(record(node, ['group', key]), first))
      scope = takeRunScope(router)
      enter()
      result = stage(limited, emit, (ended) => {
        groups.delete(key)
        end(ended)
        scope?._stop()
      })
    }
    const group: Group = {
      _events: events,
      _backlog: backlog,
      _record: record(result, ['group', key]),
      _scope: scope,
      _firedIn: 0,
      _firedAtWaking: -1,
    }
    groups.set(key, group)
    return group
  }

  const route = (value: unknown): void => {
    beginRun(router)
    const key = keyOf(value)
    enter()
    const group = groups.get(key) ?? (output._outputs && open(key, value))
    if (!group) return
    const isNews = output._outputs && group._firedAtWaking !== wakings
    if (isNews) [group._firedAtWaking, group._firedIn] = [wakings, currentStep()]
    if (group._firedIn !== currentStep()) return emit(group._events, value)
    group._backlog._add(() => emit(group._backlog._node, value))
    if (isNews) emit(output, group._record)
  }

  const router: Node = stage(
    source,
    (_, value) => attempt(output, () => route(value)),
    () => {
      for (const group of [...groups.values()]) end(group._events)
      end(output)
      end(router)
    },
    (_, failure) => passError(output, failure),
  )
  whileAwake(router, () => () => groups.forEach((group) => group._scope?._stop()))
  const output = branch()
  return whileAwake(output, () => void wakings++)
}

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
