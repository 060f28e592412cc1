import { aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import { aBufferTime, buffering, type BufferOperator, type BufferTime } from './buffering.js'

/**
 * Gathers events and fires them as an array, at most once every `ms`. It never fires an empty
 * array.
 *
 *     source              ab-c-----d----
 *     bufferWithTimeE(4)  ----x--------y   x = [a, b, c], y = [d]
 *
 * @example
 * await toArrayPromise(pipe(fromArrayE([1, 2, 3]), bufferWithTimeE(5))) // => [[1, 2, 3]]
 * @category Time
 */
export const bufferWithTimeE: BufferOperator<[ms: BufferTime]> = /* @__PURE__ */ curry2(
  'bufferWithTimeE',
  aBufferTime,
  aStream,
  (time, source) => buffering(time, Infinity, source),
)
