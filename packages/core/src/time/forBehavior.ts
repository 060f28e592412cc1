import { read } from '../engine/behavior.js'
import type { Node } from '../engine/node.js'
import { keepAwake } from '../engine/observer.js'
import { changesOf } from '../parts/changes.js'
import { sampled } from '../parts/sampled.js'
import type { Duration } from './duration.js'

/**
 * Makes state that holds the latest of `events`. From each waking until the first event, it shows
 * `initial`. If `isInitialFixed` is set, later changes of `initial` are ignored while it is awake.
 */
export function holdLatest(initial: Node, events: Node, isInitialFixed = false): Node {
  let latest: [unknown] | undefined
  const sample = (): unknown => {
    if (latest) return latest[0]
    const value = read(initial)
    if (isInitialFixed && node._outputs) latest = [value]
    return value
  }
  const node = sampled(
    events,
    sample,
    (value) => (latest = [value]),
    [initial],
    () => (latest = undefined),
  )
  return keepAwake(node)
}

/**
 * Turns a stream operator that delays or drops events into one for Behaviors. The result starts
 * with its source's current value, and does so again each time that it wakes.
 */
export const forBehavior =
  (operator: (duration: Duration, source: Node) => Node) =>
  (duration: Duration, source: Node): Node =>
    holdLatest(source, operator(duration, changesOf(source)), true)
