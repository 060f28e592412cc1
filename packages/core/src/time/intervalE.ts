import { anything } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import { emit } from '../engine/stream.js'
import { aDuration } from './duration.js'
import { ticker, type TimedValue } from './ticker.js'

/**
 * Fires `value` every `ms` while the stream is awake.
 *
 *     intervalE(2, a)  --a-a-a-
 *
 * @example
 * await toArrayPromise(pipe(intervalE(1, 'tick'), takeE(2))) // => ['tick', 'tick']
 * @category Time
 */
export const intervalE: TimedValue = /* @__PURE__ */ curry2(
  'intervalE',
  aDuration,
  anything,
  (ms, value) => ticker(ms, (node) => emit(node, value)),
)
