import type { Check, Fn } from '../define/checks.js'
import type { EventStream, Varying } from '../define/types.js'
import type { Cleanup, Node } from '../engine/node.js'
import { emit } from '../engine/stream.js'
import { aDuration } from './duration.js'
import { type Later, timed, type Wait } from './timed.js'

/**
 * How long to gather events, given in milliseconds or as a function that calls `flush` when it is
 * time.
 *
 * @category Types
 */
export type BufferTime = Varying<number> | ((flush: () => void) => void)

/**
 * The type of an operator that takes one parameter and gathers events into arrays.
 *
 * @category Types
 */
export interface BufferOperator<P extends [unknown]> {
  (...parameter: P): <A>(source: EventStream<A>) => EventStream<A[]>
  <A>(...args: [...P, source: EventStream<A>]): EventStream<A[]>
}

export const aBufferTime: Check<Wait> = (argument, operator) =>
  typeof argument === 'function' ? (argument as Fn) : aDuration(argument, operator)

/**
 * Makes a stream that gathers events with `add`, and fires the result after `time` or at `count`
 * events. While events keep coming, each period starts when the last one ends, so the output is
 * evenly spaced.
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
