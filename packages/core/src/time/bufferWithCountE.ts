import { aPositiveCount, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import { emit, end } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'
import type { BufferOperator } from './buffering.js'

/**
 * Fires the events in arrays of `count`, and what is left when the source ends.
 *
 * @example
 * await toArrayPromise(pipe(fromArrayE([1, 2, 3]), bufferWithCountE(2))) // => [[1, 2], [3]]
 * @category Accumulating
 */
export const bufferWithCountE: BufferOperator<[count: number]> = /* @__PURE__ */ curry2(
  'bufferWithCountE',
  aPositiveCount,
  aStream,
  (count, source) => {
    const buffer: unknown[] = []
    return stage(
      source,
      (node, value) => buffer.push(value) === count && emit(node, buffer.splice(0)),
      (node) => {
        if (buffer.length) emit(node, buffer.splice(0))
        end(node)
      },
    )
  },
)
