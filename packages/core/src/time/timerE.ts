import { wrongArgument } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import { nodeOf, originOf } from '../define/record.js'
import type { Behavior, EventStream, Observable, Varying } from '../define/types.js'
import { change } from '../engine/behavior.js'
import type { Node } from '../engine/node.js'
import { send } from '../engine/scheduler.js'
import { emit, end } from '../engine/stream.js'
import { clock } from '../engine/timers.js'
import { sampled } from '../parts/sampled.js'
import { aDuration, type Duration } from './duration.js'
import { ticker } from './ticker.js'

const ticks = (period: Duration): Node => ticker(period, (node) => emit(node, clock().date()))

/**
 * Fires the time, in milliseconds since the Unix epoch, every `ms` while it is awake. It does not
 * drift. If `ms` varies, it restarts at each change, and pauses while that is not a positive number.
 *
 *     timerE(3)  ---t--t--t--
 *
 * @example
 * const seconds = pipe(timerE(1000), collectE(0, (_, count) => count + 1))
 * @category Time
 */
export const timerE: (ms: Varying<number>) => EventStream<number> = /* @__PURE__ */ curry1(
  'timerE',
  aDuration,
  ticks,
)

/**
 * The time, in milliseconds since the Unix epoch. Observed, it changes every `ms`; unobserved, it
 * runs no timer and `valueNow` reads the clock.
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

/**
 * Stops a timer for good: a `timerE` ends, and a `timerB` keeps the value that it has.
 *
 * @example
 * const ticks = timerE(1000)
 * const all = toArrayPromise(ticks)
 * disableTimer(ticks)
 * await all // => []
 * @category Time
 */
export function disableTimer(timer: Observable<number>): void {
  const node = nodeOf(timer)
  const operator = node && originOf(timer)[0]
  if (operator === 'timerE') send(end, node!)
  else if (operator === 'timerB') send(freeze, node!)
  else throw wrongArgument('disableTimer', 'the result of timerE or timerB', timer)
}

function freeze(timer: Node): void {
  const trigger = timer._inputs!._source
  if (!trigger._ended && !timer._outputs) change(timer, clock().date())
  end(trigger)
}
