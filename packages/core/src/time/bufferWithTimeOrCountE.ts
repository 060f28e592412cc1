import { aPositiveCount, aStream } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { aBufferTime, buffering, type BufferOperator, type BufferTime } from './buffering.js'

/**
 * Gathers events and fires them as an array after `ms`, or sooner if it has `count` of them. In
 * other ways it is like `bufferWithTimeE`.
 *
 *     source                        abc-----
 *     bufferWithTimeOrCountE(4, 2)  -x---y--   x = [a, b], y = [c]
 *
 * @example
 * const pairs = pipe(fromArrayE([1, 2, 3]), bufferWithTimeOrCountE(5, 2))
 * await toArrayPromise(pairs) // => [[1, 2], [3]]
 * @category Time
 */
export const bufferWithTimeOrCountE: {
  (ms: BufferTime): BufferOperator<[count: number]>
  (ms: BufferTime, count: number): <A>(source: EventStream<A>) => EventStream<A[]>
  <A>(ms: BufferTime, count: number, source: EventStream<A>): EventStream<A[]>
} = /* @__PURE__ */ curry3(
  'bufferWithTimeOrCountE',
  aBufferTime,
  aPositiveCount,
  aStream,
  buffering,
)
