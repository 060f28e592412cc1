import { aFunction, aStream, type Fn } from '../define/checks.js'
import { record } from '../define/record.js'
import type { EventStream, ValueOf } from '../define/types.js'
import { whileAwake } from '../engine/lifecycle.js'
import type { Node } from '../engine/node.js'
import { beginRun } from '../engine/now.js'
import { schedule } from '../engine/queue.js'
import { emit, end, readInbox } from '../engine/stream.js'
import { input, join } from '../nodes/stream.js'
import { merge } from '../parts/merge.js'

/**
 * Merges streams, and uses `f` to combine the events of one step into a single event. They are
 * combined from left to right.
 *
 * @example
 * const [left, right] = [receiverE<number>(), receiverE<number>()]
 * const moves: number[] = []
 * pipe(mergeWithE((a, b) => a + b, left, right), onValue((move) => moves.push(move)))
 * batch(() => {
 *   sendEvent(-1, left)
 *   sendEvent(3, right)
 * })
 * moves // => [2]
 * @category Combining
 */
export function mergeWithE<A>(
  f: (earlier: A, later: A) => A,
): (...streams: ReadonlyArray<EventStream<A>>) => EventStream<A>
export function mergeWithE<Sources extends ReadonlyArray<EventStream<unknown>>>(
  f: (
    earlier: ValueOf<Sources[number]>,
    later: ValueOf<Sources[number]>,
  ) => ValueOf<Sources[number]>,
  ...streams: Sources
): EventStream<ValueOf<Sources[number]>>
export function mergeWithE(f: unknown, ...given: unknown[]): unknown {
  const fold = aFunction(f, 'mergeWithE')
  const merged = (...streams: unknown[]): unknown => {
    const nodes = streams.map((each) => aStream(each, 'mergeWithE'))
    return record(foldingEachStep(fold, merge(nodes)), ['mergeWithE', f, ...streams])
  }
  return given.length ? merged(...given) : merged
}

function foldingEachStep(fold: Fn, source: Node): Node {
  let total: [unknown] | undefined
  let hasEnded = false
  const events = input(
    source,
    (_, value) => {
      schedule(node)
      if (total) beginRun(node)
      total = [total ? fold(total[0], value) : value]
    },
    () => {
      schedule(node)
      hasEnded = true
    },
  )
  const node = join([events], () => {
    readInbox(node)
    const folded = total
    total = undefined
    if (folded) emit(node, folded[0])
    if (hasEnded) end(node)
  })
  return whileAwake(node, () => () => (total = undefined))
}
