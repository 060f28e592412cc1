import { type Fn, resultOf } from '../define/checks.js'
import { record } from '../define/record.js'
import { whileAwake } from '../engine/lifecycle.js'
import type { Node } from '../engine/node.js'
import { beginRun, enter, now, takeRunScope } from '../engine/now.js'
import type { Scope } from '../engine/scope.js'
import { attempt, emit, end, passError } from '../engine/stream.js'
import { watch } from '../nodes/inputs.js'
import { join, stage } from '../nodes/stream.js'
import { type Backlog, withBacklog } from './backlog.js'

interface Group {
  readonly _events: Node
  /**
   * An observer connects to a group in the step that announces it, and so cannot hear that step's
   * events (law 8). They wait here.
   */
  readonly _backlog: Backlog
  /** The public stream that the output fires for this group. */
  readonly _record: unknown
  readonly _scope: Scope | undefined
  /** The step in which the output last fired it. */
  _firedIn: number
  _firedAtWaking: number
}

/**
 * One node routes each event straight to its group, so an event costs the same however many groups
 * there are.
 */
export function grouping(operator: string, keyOf: Fn, limit: Fn | undefined, source: Node): Node {
  const groups = new Map<unknown, Group>()
  /**
   * How often the output has woken. After a sleep its observers are new, so each group must be
   * fired again.
   */
  let wakings = 0

  const branch = (): Node => join([watch(router)])

  const open = (key: unknown, first: unknown): Group => {
    const events = branch()
    const [node, backlog] = withBacklog(events)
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
    const mustAnnounce = output._outputs && group._firedAtWaking !== wakings
    if (mustAnnounce) [group._firedAtWaking, group._firedIn] = [wakings, now._step]
    if (group._firedIn !== now._step) return emit(group._events, value)
    group._backlog._add(() => emit(group._backlog._node, value))
    if (mustAnnounce) emit(output, group._record)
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
