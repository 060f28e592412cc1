import { read } from '../engine/behavior.js'
import type { Node } from '../engine/node.js'
import { keepAwake } from '../engine/observer.js'
import { changesOf } from '../parts/changes.js'
import { sampled } from '../parts/sampled.js'
import type { Duration } from './duration.js'

/** State that shows the latest of `events`, and `standIn` from when it wakes until there is one. */
export function trailing(standIn: Node, events: Node, pinned = false): Node {
  let latest: [unknown] | undefined
  const sample = (): unknown => {
    if (latest) return latest[0]
    const value = read(standIn)
    if (pinned && node._outputs) latest = [value]
    return value
  }
  const node = sampled(
    events,
    sample,
    (value) => (latest = [value]),
    [standIn],
    () => (latest = undefined),
  )
  return keepAwake(node)
}

/**
 * The Behavior form of an operator that moves or drops events in time. It starts level with its
 * source, and does so again whenever it wakes.
 */
export const retimed =
  (operator: (duration: Duration, source: Node) => Node) =>
  (duration: Duration, source: Node): Node =>
    trailing(source, operator(duration, changesOf(source)), true)
