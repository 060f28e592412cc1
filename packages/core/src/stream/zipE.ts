import { aStream, type Fn } from '../define/checks.js'
import { variadic } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { beginRun } from '../engine/now.js'
import { attempt, emit, end, SKIP } from '../engine/stream.js'
import { join, selectingInput } from '../nodes/stream.js'
import { Fifo } from '../parts/fifo.js'
import { nothing } from '../parts/ready.js'

/**
 * A tuple with one stream for each type in `Values`.
 *
 * @category Types
 */
export type Streams<Values extends readonly unknown[]> = {
  [K in keyof Values]: EventStream<Values[K]>
}

export function zip(streams: Node[], f?: Fn): Node {
  if (!streams.length) return nothing()
  const queues = streams.map(() => new Fifo<unknown>())
  const ended = new Set<Fifo<unknown>>()
  let empty = queues.length

  const shift = (queue: Fifo<unknown>): unknown => {
    if (queue._size === 1) empty++
    return queue._shift()
  }
  const nextRow = (): unknown => {
    const row = queues.map(shift)
    if (!f) return row
    beginRun(node)
    return f(...row)
  }
  const add = (queue: Fifo<unknown>, value: unknown): unknown => {
    queue._push(value)
    if (queue._size > 1 || --empty > 0) return SKIP
    if (!ended.size) return nextRow()
    // This row may be the last, and then the end follows it.
    attempt(node, () => emit(node, nextRow()))
    if ([...ended].some((each) => !each._size)) end(node)
    return SKIP
  }

  const node = join(
    queues.map((queue, index) =>
      selectingInput(
        streams[index]!,
        (value) => add(queue, value),
        () => {
          ended.add(queue)
          if (!queue._size) end(node)
        },
      ),
    ),
  )
  return node
}

/**
 * Pairs up the events of several streams by position, and fires them as tuples. It ends once one
 * stream has ended and all of that stream's events have been used. If one stream runs ahead, its
 * events wait, and there is no limit on how many can.
 *
 * @example
 * await toArrayPromise(zipE(fromArrayE([1, 2, 3]), fromArrayE(['a', 'b']))) // => [[1, 'a'], [2, 'b']]
 * @category Combining
 */
export const zipE: <Values extends readonly unknown[]>(
  ...streams: Streams<Values>
) => EventStream<Values> = /* @__PURE__ */ variadic('zipE', aStream, (streams) => zip(streams))
