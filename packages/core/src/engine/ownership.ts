// What a node's own function made must not be what keeps the node awake.
//
// A node sleeps when it loses its last output. That is reference counting, and it misses a loop:
//
//     timer ──▶ rows ──▶ count ──▶ observer, made by the function of `rows`
//                ┆                     ┆
//                └┄┄┄┄┄┄┄ owns ┄┄┄┄┄┄┄┄┘
//
// Every node on such a loop is an owner or lies downstream of one, and is flagged `AfterOwner`.
// When a flagged node loses an output but stays awake, a search looks for someone else who needs it.

import { NodeFlag } from './flags.js'
import type { Edge, Node } from './node.js'
import type { Observer } from './observer.js'

/** Flags a node and all that is downstream of it. */
export function markAfterOwner(first: Node | undefined): void {
  const nodes = [first]
  for (const node of nodes) {
    if (!node || node._flags & NodeFlag.AfterOwner) continue
    node._flags |= NodeFlag.AfterOwner
    for (let edge = node._outputs; edge; edge = edge._nextOutput) nodes.push(edge._target)
  }
}

/**
 * If nothing outside a loop needs `node`, gives the observers that keep the loop awake. The search
 * goes downstream, and from an observer to its owner. It ends at the first observer with no owner.
 */
export function selfSupportingObservers(node: Node): Edge[] | undefined {
  const seen = new Set([node])
  const observers: Edge[] = []
  const toVisit = [node._outputs]
  for (let edge; (edge = toVisit.pop());) {
    const user = edge._target ?? (edge as Observer)._parent?._owner
    // With no owner, the program needs it.
    // A sleeping owner is about to close its scope, which will set off another search.
    if (!user?._outputs) return undefined
    if (!edge._target) observers.push(edge)
    if (edge._nextOutput) toVisit.push(edge._nextOutput)
    if (!seen.has(user)) toVisit.push(user._outputs)
    seen.add(user)
  }
  return observers
}
