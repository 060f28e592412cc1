import { cycleError, cycleThrough } from '../engine/cycle.js'
import type { Failure } from '../engine/errors.js'
import { EdgeFlag } from '../engine/flags.js'
import { disconnect } from '../engine/graph.js'
import type { Edge, Handler, Node } from '../engine/node.js'
import { connectInput } from '../engine/rank.js'
import { emit, end, fail } from '../engine/stream.js'
import { input, join } from '../nodes/stream.js'

/**
 * Makes a stream that follows `first`, and a function that switches it to another stream. It
 * remembers which stream it follows while it sleeps.
 */
export function relay(
  operator: string,
  first: Node,
  onEnd: () => void,
  onError?: Handler<Failure>,
  others: Edge[] = [],
): [node: Node, follow: (next: Node) => void] {
  const node = join([input(first, emit, onEnd, onError), ...others])
  const edge = node._inputs!
  const follow = (next: Node): void => {
    disconnect(edge)
    edge._source = next
    // Go through the queue and not by a direct call, so that deep nesting cannot overflow the
    // stack.
    edge._flags &= ~EdgeFlag.Direct
    if (!node._outputs || connectInput(edge)) return
    fail(node, cycleError(operator, cycleThrough(edge)))
    end(node)
  }
  return [node, follow]
}
