import { EdgeFlag } from '../engine/flags.js'
import { Edge, type Node } from '../engine/node.js'
import { now } from '../engine/now.js'
import { currentOwner, ownedBy } from '../engine/scope.js'

/** An edge that makes its target rank above `source`, and tells it when that Behavior changes. */
export const watch = (source: Node): Edge => new Edge(source, 0)

// Gives a new node its inputs. If a function is making it, it also gets that owner's barrier, so
// that the owner can discard it before it runs (law 9). The rank of the barrier itself is for a
// switch that follows the owner.
//
//     source(2) ─▶ owner(3) ─▶ switch(4)
//         │        barrier(4) ─┐
//         └────────────────────┴─▶ made(5)
export function withInputs(node: Node, inputs: Edge[]): Node {
  const owner = currentOwner()
  node.onError = now._context?.onError
  if (owner) {
    const barrier = ownedBy(owner)._barrier
    // An input that ranks above the barrier already does as well.
    if (inputs[0]?._source._inputs?._source !== barrier) inputs.push(watch(barrier))
  }
  for (let at = inputs.length; at--;) {
    const edge = inputs[at]!
    edge._target = node
    edge._nextInput = node._inputs
    node._inputs = edge
  }
  if (inputs.length === 1) node._inputs!._flags |= EdgeFlag.Direct
  return node
}
