// Finds the awake graph. The engine keeps no list of it, which would keep dropped graphs in memory,
// so this goes along edges and through scopes from the nodes that are known.

import { type GraphPart, graphView } from '@pikelet/core/extend'
import type { GraphNode, GraphObserver, GraphScope, NodeFacts } from '../parts.js'

export interface FoundNode {
  readonly facts: NodeFacts
  readonly inputs: readonly GraphNode[]
  readonly observers: readonly GraphObserver[]
}

export interface Found {
  /** The awake nodes. */
  readonly nodes: ReadonlyMap<GraphNode, FoundNode>
  readonly makers: ReadonlyMap<GraphPart<'maker'>, GraphNode>
}

export function discover(known: readonly GraphNode[]): Found {
  const nodes = new Map<GraphNode, FoundNode>()
  const makers = new Map<GraphPart<'maker'>, GraphNode>()
  const toVisit = new Set(known)
  const scopes = new Set<GraphScope>()
  const visitAll = (more: readonly GraphNode[]): void => more.forEach((node) => toVisit.add(node))

  function visitScope(first: GraphScope | undefined): void {
    for (const pending = [first]; pending.length;) {
      const scope = pending.pop()
      if (!scope || scopes.has(scope)) continue
      scopes.add(scope)
      const { parent, owner } = graphView.scope(scope)
      const members = graphView.membersOf(scope)
      if (owner) toVisit.add(owner)
      for (const observer of members.observers) toVisit.add(graphView.observer(observer).node)
      for (const next of [parent, ...members.scopes]) pending.push(next)
    }
  }

  for (const node of toVisit) {
    const facts = graphView.node(node)
    const inputs = graphView.inputsOf(node)
    visitAll(inputs)
    if (!facts.isAwake) continue
    const observers = graphView.observersOf(node)
    nodes.set(node, { facts, inputs, observers })
    visitAll(graphView.outputsOf(node))
    visitScope(facts.runScope)
    for (const observer of observers) visitScope(graphView.observer(observer).scope)
    const maker = graphView.asMaker(node)
    if (!maker) continue
    makers.set(maker, node)
    visitAll(graphView.madeBy(maker))
  }
  return { nodes, makers }
}
