import { graphView } from '@pikelet/core/extend'
import type { GraphNode, GraphScope } from '../parts.js'
import type { Found } from './discover.js'

interface Claim {
  readonly node: GraphNode
  readonly scope: GraphScope | undefined
  readonly depth: number
}

function depthOf(scope: GraphScope | undefined): number {
  let depth = 0
  for (; scope; scope = graphView.scope(scope).parent) depth++
  return depth
}

/**
 * The scope that keeps each node awake, or `undefined` for the program. State is kept by the scope
 * that it was made in. Anything else is kept by the outermost scope that observes it, directly or not.
 */
export function keepersOf({ nodes }: Found): Map<GraphNode, GraphScope | undefined> {
  const keepers = new Map<GraphNode, GraphScope | undefined>()
  const ownScopes = new Map<GraphNode, GraphScope | undefined>()
  /** The observers in the scopes that each node's function has opened. */
  const claimsByOwner = new Map<GraphNode | undefined, Claim[]>([[undefined, []]])

  for (const [node, { observers }] of nodes) {
    for (const observer of observers) {
      const { scope, isState } = graphView.observer(observer)
      const owner = scope && graphView.scope(scope).owner
      if (isState) ownScopes.set(node, scope)
      if (!claimsByOwner.has(owner)) claimsByOwner.set(owner, [])
      claimsByOwner.get(owner)!.push({ node, scope, depth: depthOf(scope) })
    }
  }

  // An owner's scopes lie inside the scope that keeps the owner, so they claim after it.
  const owners = new Set<GraphNode | undefined>([undefined])
  const claimFor = (owner: GraphNode | undefined): void => {
    for (const { node, scope } of claimsByOwner.get(owner)!.sort((a, b) => a.depth - b.depth)) {
      for (const pending = [node]; pending.length;) {
        const next = pending.pop()!
        if (keepers.has(next) || !nodes.has(next)) continue
        keepers.set(next, ownScopes.has(next) ? ownScopes.get(next) : scope)
        if (claimsByOwner.has(next)) owners.add(next)
        for (const input of nodes.get(next)!.inputs) pending.push(input)
      }
    }
  }
  for (const owner of owners) claimFor(owner)
  // What is left belongs to owners that are asleep.
  for (const owner of claimsByOwner.keys()) if (!owners.has(owner)) claimFor(owner)
  return keepers
}
