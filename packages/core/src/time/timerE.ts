import { curry1 } from '../define/curry.js'
import type { EventStream, Varying } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { emit } from '../engine/stream.js'
import { clock } from '../engine/timers.js'
import { aDuration, type Duration } from './duration.js'
import { ticker } from './ticker.js'

export const ticks = (period: Duration): Node =>
  ticker(period, (node) => emit(node, clock().date()))

/**
 * Fires the time, in milliseconds since the Unix epoch, every `ms` while the stream is awake. It
 * does not drift. If `ms` is a Behavior, the timer restarts at each change, and pauses while `ms`
 * is not a positive number.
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
