import { anything } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import { emit, end } from '../engine/stream.js'
import { aDuration } from './duration.js'
import { ticker, type TimedValue } from './ticker.js'

/**
 * Fires `value` once, `ms` after the stream wakes, and then ends. If `ms` is a Behavior, the wait
 * restarts at each change, and pauses while `ms` is not a positive number.
 *
 *     laterE(3, a)  ---(a|)
 *
 * @example
 * await toPromise(laterE(5, 'done')) // => 'done'
 * @category Time
 */
export const laterE: TimedValue = /* @__PURE__ */ curry2(
  'laterE',
  aDuration,
  anything,
  (ms, value) =>
    ticker(ms, (node) => {
      emit(node, value)
      end(node)
    }),
)
