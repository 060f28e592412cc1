// Edges that are added while their target is awake: the only way that an awake node's rank rises.
//
//     before:  a(2) ─▶ b(3) ─▶ c(4)        switch(3) ─▶ d(4)
//     after:   a(2) ─▶ b(3) ─▶ c(4) ─────▶ switch(5) ─▶ d(6)

import { EdgeFlag } from './flags.js'
import { connect, disconnect } from './graph.js'
import type { Edge, Node } from './node.js'

/** Connects a new input to an awake node. Where that would close a cycle, does nothing and fails. */
export function connectInput(edge: Edge): boolean {
  connect(edge)
  const isRanked = raiseAbove(edge._source, edge._target!)
  if (!isRanked) disconnect(edge)
  return isRanked
}

/** Makes `node` rank above `input`. It fails if `input` is downstream of `node`. */
export function raiseAbove(input: Node, node: Node): boolean {
  const by = input._rank + 1 - node._rank
  if (by <= 0) return true
  let raised = nodesToRaise(node, by, () => true)
  // A function may hand what it made to a node upstream of itself. That is no cycle, but then what
  // it made cannot rank above it. Only the barriers that lead to the input are left behind.
  if (raised.has(input))
    raised = nodesToRaise(node, by, (barrier) => !nodesToRaise(barrier, by, () => true).has(input))
  if (raised.has(input)) return false
  for (const each of raised) each._rank += by
  return true
}

/** The nodes that must rise with `first`. All rise by the same amount, so each is visited once. */
function nodesToRaise(first: Node, by: number, mayRise: (barrier: Node) => boolean): Set<Node> {
  const nodes = new Set([first])
  for (const node of nodes) {
    if (node._owned && mayRise(node._owned._barrier)) nodes.add(node._owned._barrier)
    for (let edge = node._outputs; edge; edge = edge._nextOutput) {
      const target = edge._flags & EdgeFlag.Passive ? undefined : edge._target
      if (target && target._rank <= node._rank + by) nodes.add(target)
    }
  }
  return nodes
}
