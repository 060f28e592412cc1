import type { EventStream, Varying } from '../define/types.js'
import { failureOf } from '../engine/behavior.js'
import { whileAwake } from '../engine/lifecycle.js'
import type { Cleanup, Node } from '../engine/node.js'
import { schedule } from '../engine/queue.js'
import { fireReady } from '../engine/ready.js'
import { attempt, fail } from '../engine/stream.js'
import { after, clock } from '../engine/timers.js'
import { watch } from '../nodes/inputs.js'
import { join, source } from '../nodes/stream.js'
import type { Duration } from './duration.js'

/**
 * A stream that calls `tick` once a period while it is awake. A varying period restarts it when it
 * changes, and pauses it while it is 0 or has failed.
 */
export function ticker(period: Duration, tick: (node: Node) => void): Node {
  const varying = period._behavior
  let cancel: Cleanup | undefined

  const waitUntil = (due: number, ms: number, wait: number): void => {
    cancel = after(wait, () => {
      // Each tick is due a whole number of periods after the first, so they do not drift. Ticks
      // that were missed during a stall are skipped.
      const now = clock().now()
      const next = ms ? due + ms * Math.max(1, Math.floor((now - due) / ms) + 1) : now
      waitUntil(next, ms, next - now)
      attempt(node, () => tick(node))
    })
  }

  const restart = (): void => {
    cancel?.()
    if (node._ended) return
    const failure = varying && failureOf(varying)
    if (!failure) {
      const ms = period._read()
      if (ms || !varying) waitUntil(clock().now() + ms, ms, ms)
    } else if (!failure._isUnresolved) {
      // The error fires in a later step, so that an observer that is waking the timer now can hear
      // it.
      cancel = fireReady(node, () => {
        cancel!()
        fail(node, failure)
      })
    }
  }

  const node = varying ? join([watch(varying)], restart) : source()
  return whileAwake(node, () => {
    if (varying) schedule(node)
    else restart()
    return () => cancel?.()
  })
}

/**
 * The type of a function that makes a stream of one value on a timer, such as `laterE`.
 *
 * @category Types
 */
export interface TimedValue {
  (ms: Varying<number>): <A>(value: A) => EventStream<A>
  <A>(ms: Varying<number>, value: A): EventStream<A>
}

/**
 * The type of a function that makes a stream of several values on a timer, such as `sequentiallyE`.
 *
 * @category Types
 */
export interface TimedValues {
  (ms: Varying<number>): <A>(values: Iterable<A>) => EventStream<A>
  <A>(ms: Varying<number>, values: Iterable<A>): EventStream<A>
}
