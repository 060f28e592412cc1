import type { Node } from '../engine/node.js'
import { emit, end } from '../engine/stream.js'
import { input, join } from '../nodes/stream.js'
import { nothing } from './ready.js'

/** Makes a stream of the events of all the streams. It ends when all of them have ended. */
export function merge(streams: Node[]): Node {
  let open = streams.length
  const inputs = streams.map((stream) => {
    // A node that wakes again is told about the same end again, so count each end only once.
    let ended = false
    return input(stream, emit, (node) => {
      if (!ended) open--
      ended = true
      if (!open) end(node)
    })
  })
  return open ? join(inputs) : nothing()
}
