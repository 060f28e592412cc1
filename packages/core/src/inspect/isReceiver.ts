import { nodeOf } from '../define/record.js'
import type { Receiver } from '../define/types.js'
import { isEventStream } from './isEventStream.js'

/**
 * Tells whether a value is a stream that accepts sends.
 *
 * @example
 * isReceiver(receiverE()) // => true
 * isReceiver(zeroE()) // => false
 * @category Guards
 */
export const isReceiver = (value: unknown): value is Receiver<unknown> =>
  isEventStream(value) && !!nodeOf(value)!._writer
