import { failureOf } from '../engine/behavior.js'
import { reportUnlessHandled } from '../engine/errors.js'
import { whileAwake } from '../engine/lifecycle.js'
import { type Node, noop } from '../engine/node.js'
import { now } from '../engine/now.js'
import { schedule } from '../engine/queue.js'
import { emit, passError, readInbox } from '../engine/stream.js'
import { input, join } from '../nodes/stream.js'
import { withBacklog } from './backlog.js'

/**
 * Makes a stream of a Behavior's changes. The value that the Behavior has when the stream wakes is
 * not a change. `onFirst` is called for it instead, once the Behavior has settled, with a function
 * that fires that value on any stream. For a forward reference, the first value is the one that it
 * has when it is resolved.
 */
export function changesOf(
  behavior: Node,
  onFirst: (fire: (on: Node) => void, node: Node) => void = noop,
): Node {
  /** The version of the last change that this stream saw, or 0 before the first. */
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

/** Makes a stream that fires a Behavior's value in a step of its own, and then its changes. */
export function valuesOf(behavior: Node): Node {
  const [node, backlog] = withBacklog(changesOf(behavior, (fire) => backlog._add(() => fire(node))))
  return whileAwake(node, () => () => backlog._clear())
}
