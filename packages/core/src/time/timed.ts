import type { Fn } from '../define/checks.js'
import { whileAwake } from '../engine/lifecycle.js'
import { type Cleanup, type Node, noop } from '../engine/node.js'
import { beginRun } from '../engine/now.js'
import { send } from '../engine/scheduler.js'
import { attempt, end, fail } from '../engine/stream.js'
import { after } from '../engine/timers.js'
import { stageReading } from '../parts/stageReading.js'
import type { Duration } from './duration.js'

/** How long to wait: a duration, or until a function calls back. */
export type Wait = Duration | Fn

/**
 * Runs `fire` as a step after the wait, and returns a function that cancels it. Going to sleep
 * cancels it too. It returns nothing if the stream is already asleep, which the event that it has
 * just fired may have caused.
 */
export type Later = (fire: () => void) => Cleanup | undefined

export interface Holding {
  /** Whether any events are waiting. By default, that is so whenever a timer is set. */
  readonly _any: () => boolean
  /** Drops the waiting events. It is called when the stream goes to sleep. */
  readonly _drop: Cleanup
}

/**
 * Makes a stream whose `onNext` can set timers. It ends once its source has ended and no events are
 * waiting (law 25).
 */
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

  const setTimer = (onTimeout: () => void): Cleanup => {
    try {
      if (typeof wait !== 'function') return after(wait._read(), onTimeout)
      beginRun(node)
      wait(() => void send(onTimeout))
      return noop
    } catch (error) {
      // If the wait fails, it counts as 0, so that the waiting events are not lost.
      fail(node, error)
      return after(0, onTimeout)
    }
  }

  const later: Later = (fire) => {
    const cancel = (): void => {
      timers.delete(cancel)
      clear()
    }
    const onTimeout = (): void => {
      if (!timers.delete(cancel)) return
      attempt(node, fire)
      endIfDone()
    }
    const clear = setTimer(onTimeout)
    if (!node._outputs) return void clear()
    timers.add(cancel)
    return cancel
  }

  const node = stageReading(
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
