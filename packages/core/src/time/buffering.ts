import type { Check, Fn } from '../define/checks.js'
import type { EventStream, Varying } from '../define/types.js'
import type { Cleanup, Node } from '../engine/node.js'
import { emit } from '../engine/stream.js'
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

export const aBufferTime: Check<Wait> = (argument, operator) =>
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
