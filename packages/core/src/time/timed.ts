import type { Fn } from '../define/checks.js'
import { whileAwake } from '../engine/lifecycle.js'
import { type Cleanup, type Node, noop } from '../engine/node.js'
import { beginRun } from '../engine/now.js'
import { send } from '../engine/scheduler.js'
import { attempt, end, fail } from '../engine/stream.js'
import { after } from '../engine/timers.js'
import { consulting } from '../parts/consulting.js'
import type { Duration } from './duration.js'

/** How long a stage waits: a duration, or until a function calls back. */
export type Wait = Duration | Fn

/**
 * Makes `fire` a step after the wait, unless the result is called or the stream sleeps first. It
 * gives nothing if the stream is asleep already, as its own event may have made it.
 */
export type Later = (fire: () => void) => Cleanup | undefined

export interface Holding {
  /** Whether events are held back. Without this, they are as long as a timer is set. */
  readonly _any: () => boolean
  /** Drops them, when the stream goes to sleep. */
  readonly _drop: Cleanup
}

/** A stage that sets timers. It ends once its source has and nothing is held back (law 25). */
export function timed(
  wait: Wait,
  source: Node,
  onNext: (node: Node, value: unknown, later: Later) => void,
  holding?: Holding,
): Node {
  const timers = new Set<Cleanup>()
  let sourceEnded = false

  const endIfDone = (): void => {
    if (sourceEnded && !(timers.size && (holding?._any() ?? true))) end(node)
  }

  const setTimer = (ring: () => void): Cleanup => {
    try {
      if (typeof wait !== 'function') return after(wait._read(), ring)
      beginRun(node)
      wait(() => void send(ring))
      return noop
    } catch (error) {
      // A wait that fails counts as none, so that the events which depend on it are not lost.
      fail(node, error)
      return after(0, ring)
    }
  }

  const later: Later = (fire) => {
    const cancel = (): void => {
      timers.delete(cancel)
      clear()
    }
    const ring = (): void => {
      if (!timers.delete(cancel)) return
      attempt(node, fire)
      endIfDone()
    }
    const clear = setTimer(ring)
    if (!node._outputs) return void clear()
    timers.add(cancel)
    return cancel
  }

  const node = consulting(
    typeof wait === 'function' ? undefined : wait._behavior,
    source,
    (_, value) => onNext(node, value, later),
    () => {
      sourceEnded = true
      endIfDone()
    },
  )
  return whileAwake(node, () => () => {
    for (const cancel of timers) cancel()
    holding?._drop()
  })
}
