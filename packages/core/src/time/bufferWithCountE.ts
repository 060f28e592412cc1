import { aPositiveCount, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import { emit, end } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'
import type { BufferOperator } from './buffering.js'

/**
 * Gathers events into arrays of `count`, and fires each array when it is full. When the source
 * ends, it fires any events that are left.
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
