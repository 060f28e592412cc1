import { wrongArgument } from '../define/checks.js'
import { type Clock, useClock } from '../engine/clock.js'
import type { Stop } from '../engine/stop.js'
import { override } from './override.js'

const clocks: Array<[Clock]> = []

/**
 * Replaces the clock that all new timers use. The returned `Stop` puts the previous clock back.
 *
 * @example
 * import { virtualClock } from 'pikelet/testing'
 * const clock = virtualClock()
 * const restore = setClock(clock)
 * const message = pipe(laterE(1000, 'later'), startsWith('now'))
 * clock.advance(1000)
 * valueNow(message) // => 'later'
 * restore()
 * @category Time
 */
export function setClock(clock: Clock): Stop {
  const methods = ['now', 'date', 'setTimer', 'defer'] as const
  if (methods.some((name) => typeof clock?.[name] !== 'function'))
    throw wrongArgument('setClock', 'a Clock, with now, date, setTimer and defer,', clock)
  return override(clocks, clock, useClock)
}
