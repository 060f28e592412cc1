import { aPositiveCount, aStream, type Check, type Fn } from '../define/checks.js'
import { curry2, curry3 } from '../define/curry.js'
import type { EventStream, Varying } from '../define/types.js'
import type { Cleanup, Node } from '../engine/node.js'
import { emit, end } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'
import { aDuration } from './duration.js'
import { type Later, timed, type Wait } from './timed.js'

/**
 * How long a buffer fills: milliseconds, or a function that calls `flush` when it is time.
 *
 * @category Types
 */
export type BufferTime = Varying<number> | ((flush: () => void) => void)

/**
 * An operator with one parameter, which gathers events into arrays.
 *
 * @category Types
 */
export interface BufferOperator<P extends [unknown]> {
  (...parameter: P): <A>(source: EventStream<A>) => EventStream<A[]>
  <A>(...args: [...P, source: EventStream<A>]): EventStream<A[]>
}

const aBufferTime: Check<Wait> = (argument, operator) =>
  typeof argument === 'function' ? (argument as Fn) : aDuration(argument, operator)

/**
 * Gathers events by `add`, and fires what it has after `time` or at `count` events. One period
 * follows on from the last while events keep coming, so the output keeps a steady beat.
 */
export function buffering(
  time: Wait,
  count: number,
  source: Node,
  add = (buffer: unknown, value: unknown): unknown => {
    if (!buffer) return [value]
    ;(buffer as unknown[]).push(value)
    return buffer
  },
): Node {
  let buffer: unknown
  let size = 0
  let cancel: Cleanup | undefined

  const drop = (): void => {
    cancel?.()
    buffer = cancel = undefined
    size = 0
  }
  const wait = (later: Later): void => {
    cancel ??= later(() => flush(later))
  }
  const flush = (later: Later): void => {
    const [full, any] = [buffer, size > 0]
    drop()
    if (!any) return
    emit(node, full)
    if (typeof time !== 'function') wait(later)
  }

  const node = timed(
    time,
    source,
    (_, value, later) => {
      buffer = add(buffer, value)
      if (++size < count) wait(later)
      else flush(later)
    },
    { _any: () => size > 0, _drop: drop },
  )
  return node
}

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

/**
 * Gathers events and fires them as an array, at most once every `ms`, and never an empty one.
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

/**
 * As `bufferWithTimeE`, but fires early when it has `count` events.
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
