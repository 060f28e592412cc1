import type { Clock } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'

/**
 * A clock that moves only when it is told to.
 *
 * @category Testing
 */
export interface VirtualClock extends Clock {
  /**
   * Moves the clock forward by `ms`, and runs the timers that are due. `advance(0)` delivers the
   * first events of sources whose values are ready, such as `fromArrayE`.
   */
  advance(ms: number): void
  /** Moves on until no timer is left. Throws a `RangeError` after `limit` timers, 100,000 by default. */
  runAll(limit?: number): void
  /** How many timers are set. */
  pendingTimers(): number
}

/** Lets `marbles` tell the clock's giving up from an error of the code under test. */
export class EndlessTimers extends RangeError {}

interface Timer {
  readonly due: number
  readonly task: () => void
}

/** The index after the last timer that is due at or before `due`. */
function indexAfter(timers: readonly Timer[], from: number, due: number): number {
  let [low, high] = [from, timers.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (timers[middle]!.due <= due) low = middle + 1
    else high = middle
  }
  return low
}

/**
 * A clock for `setClock`. Its `now()` starts at 0, and its `date()` at `epoch`. Timers that are due
 * together run in the order they were set.
 *
 * @example
 * const clock = virtualClock()
 * const restore = setClock(clock)
 * const ticks = pipe(timerE(1000), scanB(0, (count) => count + 1))
 * clock.advance(3500)
 * valueNow(ticks) // => 3
 * restore()
 * @category Testing
 */
export function virtualClock(epoch = 0): VirtualClock {
  /** Sorted by due time. Those before `first` have had their turn; cancelled ones are not `live`. */
  let timers: Timer[] = []
  const live = new Set<Timer>()
  const deferred = new Set<{ readonly task: () => void }>()
  let first = 0
  let now = 0

  function runDeferred(): void {
    for (const entry of deferred) {
      deferred.delete(entry)
      entry.task()
    }
  }

  function runUntil(until: number, limit: number): void {
    let runs = 0
    for (runDeferred(); first < timers.length && timers[first]!.due <= until; runDeferred()) {
      const timer = timers[first]!
      if (live.has(timer) && ++runs > limit)
        throw new EndlessTimers(`virtualClock gave up after ${limit} timers: one repeats for ever`)
      if (++first * 2 > timers.length) first -= timers.splice(0, first).length
      if (!live.delete(timer)) continue
      now = timer.due
      timer.task()
    }
  }

  return {
    now: () => now,
    date: () => epoch + now,
    defer: (task) => void deferred.add({ task }),
    setTimer(task, ms) {
      const timer = { due: now + ms, task }
      timers.splice(indexAfter(timers, first, timer.due), 0, timer)
      live.add(timer)
      return () => {
        live.delete(timer)
        if (timers.length <= 2 * live.size + 100) return
        timers = timers.filter((each) => live.has(each))
        first = 0
      }
    },
    advance(ms) {
      if (typeof ms !== 'number') throw wrongArgument('advance', 'milliseconds', ms)
      if (!(ms >= 0 && ms < Infinity))
        throw new RangeError(`advance expected milliseconds, 0 or more, but got ${ms}`)
      const until = now + ms
      runUntil(until, 10_000_000)
      now = Math.max(now, until)
    },
    runAll: (limit = 100_000) => runUntil(Number.MAX_VALUE, limit),
    pendingTimers: () => live.size,
  }
}
