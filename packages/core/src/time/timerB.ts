import { curry1 } from '../define/curry.js'
import type { Behavior, Varying } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { clock } from '../engine/timers.js'
import { sampled } from '../parts/sampled.js'
import { aDuration } from './duration.js'
import { ticks } from './timerE.js'

/**
 * A Behavior of the time, in milliseconds since the Unix epoch. While it is observed, it changes
 * every `ms`. With no observer it runs no timer, and each `valueNow` reads the clock.
 *
 * @example
 * const time = pipe(timerB(1000), mapB((now) => new Date(now).toLocaleTimeString()))
 * @category Time
 */
export const timerB: (ms: Varying<number>) => Behavior<number> = /* @__PURE__ */ curry1(
  'timerB',
  aDuration,
  (period) => {
    const trigger = ticks(period)
    const timer: Node = sampled(trigger, () => (trigger._ended ? timer._value : clock().date()))
    return timer
  },
)
