import { aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { StreamOperator } from '../define/signatures.js'
import type { EventStream } from '../define/types.js'
import { noop } from '../engine/node.js'
import { end } from '../engine/stream.js'
import { input, join } from '../nodes/stream.js'

/**
 * Passes on events until the stream `stopper` fires, and then ends. An event in the same step as
 * the stopper's is dropped. The stopper's errors are passed on, and its end is ignored.
 *
 *     source      -a-b-c-d-
 *     stopper     -----x---
 *     takeUntilE  -a-b-|
 *
 * @example
 * const ticks = pipe(timerE(10), takeUntilE(laterE(100, 'enough')))
 * @category Filtering
 */
export const takeUntilE: StreamOperator<[stopper: EventStream<unknown>]> = /* @__PURE__ */ curry2(
  'takeUntilE',
  aStream,
  aStream,
  (stopper, source) => join([input(stopper, end, noop), input(source)]),
)
