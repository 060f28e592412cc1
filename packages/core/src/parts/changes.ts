import { failureOf } from '../engine/behavior.js'
import { reportUnlessHandled } from '../engine/errors.js'
import { whileAwake } from '../engine/lifecycle.js'
import { type Node, noop } from '../engine/node.js'
import { now } from '../engine/now.js'
import { schedule } from '../engine/queue.js'
import { emit, passError, readInbox } from '../engine/stream.js'
import { input, join } from '../nodes/stream.js'
import { behindBacklog } from './backlog.js'

/**
 * A stream of a Behavior's changes. Once the Behavior has settled in the step that wakes the
 * stream, `onFirst` gets a function that fires what it shows then, on any stream. A forward
 * reference gives its first value when it is resolved.
 */
export function changesOf(
  behavior: Node,
  onFirst: (fire: (on: Node) => void, node: Node) => void = noop,
): Node {
  /** When the change that it last saw was made, or 0 before the first. */
  let seenAt = 0
  const edge = input(behavior, noop)
  const node = join([edge], () => {
    readInbox(node)
    const { _value: value, _changedAt: changedAt } = behavior
    const failure = failureOf(behavior)
    if (failure?._isUnresolved) seenAt = 0
    if (failure?._isUnresolved || seenAt === changedAt) return
    const fire = (on: Node): void => {
      if (!failure) return emit(on, value)
      reportUnlessHandled(failure)
      passError(on, failure)
    }
    if (!seenAt || edge._linkedIn === now._step) onFirst(fire, node)
    else fire(node)
    seenAt = changedAt
  })
  return whileAwake(node, () => {
    seenAt = 0
    schedule(node)
  })
}

/** A stream of a Behavior's value when it wakes, in a step of its own, and then of its changes. */
export function valuesOf(behavior: Node): Node {
  const [node, backlog] = behindBacklog(
    changesOf(behavior, (fire) => backlog._add(() => fire(node))),
  )
  return whileAwake(node, () => () => backlog._clear())
}
