import { aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { StreamOperator } from '../define/signatures.js'
import type { Varying } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { emit } from '../engine/stream.js'
import { aDuration, type Duration } from './duration.js'
import { timed } from './timed.js'

const delay = (duration: Duration, source: Node): Node =>
  timed(duration, source, (node, value, later) => later(() => emit(node, value)))

/**
 * Fires each event `ms` later. Errors are not delayed, and the end waits for the last event. If
 * `ms` is a Behavior, each event uses the delay at the time it arrives, so one event may overtake
 * another.
 *
 *     source     ab--c----
 *     delayE(3)  ---ab--c-
 *
 * @example
 * await toArrayPromise(pipe(fromArrayE([1, 2]), delayE(5))) // => [1, 2]
 * @category Time
 */
export const delayE: StreamOperator<[ms: Varying<number>]> = /* @__PURE__ */ curry2(
  'delayE',
  aDuration,
  aStream,
  delay,
)
