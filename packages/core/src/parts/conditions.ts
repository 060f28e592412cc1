import { whileAwake } from '../engine/lifecycle.js'
import type { Node } from '../engine/node.js'
import { schedule } from '../engine/queue.js'
import { emit, end, readInbox } from '../engine/stream.js'
import { input, join } from '../nodes/stream.js'
import { nothing } from './ready.js'

/**
 * Makes a stream that calls `decide` once in each step in which any of `streams` fires. `decide`
 * gets each stream's events of that step, and returns the events to fire. The result ends when all
 * the streams have ended.
 */
export function decideEachStep(streams: Node[], decide: (fired: unknown[][]) => unknown[]): Node {
  if (!streams.length) return nothing()
  const open = new Set(streams.keys())
  let fired: unknown[][] | undefined
  const inputs = streams.map((stream, index) =>
    input(
      stream,
      (node, value) => {
        ;(fired ??= streams.map(() => []))[index]!.push(value)
        schedule(node)
      },
      (node) => {
        open.delete(index)
        schedule(node)
      },
    ),
  )
  const node = join(inputs, () => {
    readInbox(node)
    const events = fired
    fired = undefined
    if (events) for (const value of decide(events)) emit(node, value)
    if (!open.size) end(node)
  })
  return whileAwake(node, () => () => (fired = undefined))
}

/** If a stream fires several times in one step, only its last event counts. */
export const isLastTruthy = (events: unknown[] | undefined): boolean => !!events!.at(-1)
