import { whileAwake } from '../engine/lifecycle.js'
import type { Node } from '../engine/node.js'
import { schedule } from '../engine/queue.js'
import { emit, end, readInbox } from '../engine/stream.js'
import { input, join } from '../nodes/stream.js'
import { nothing } from './ready.js'

/**
 * A stream that decides once a step. `decide` gets the events that each stream fired in that step,
 * and returns those to fire. It ends when all the streams have.
 */
export function deciding(streams: Node[], decide: (fired: unknown[][]) => unknown[]): Node {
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

/** Of several events in one step, the last is the stream's answer. */
export const saidYes = (events: unknown[] | undefined): boolean => !!events!.at(-1)
