// Finding and describing a cycle. One is given as a list of its edges, from the reader upstream.

import { EdgeFlag, NodeFlag } from './flags.js'
import { isAwake, isLinked } from './graph.js'
import type { Edge, Node } from './node.js'

/** What `named` has called each node. */
export const nodeNames = /* @__PURE__ */ new WeakMap<Node, string>()

/** Whether its target is sure to use an edge. A sleeping dynamic node may choose other inputs. */
const isInUse = (edge: Edge): boolean =>
  isAwake(edge._target!)
    ? isLinked(edge) && !(edge._flags & EdgeFlag.Passive)
    : !(edge._target!._flags & NodeFlag.Dynamic)

/** The cycle that a new edge would close, if any. It goes by the earliest inputs that it can. */
export function cycleThrough(first: Edge): Edge[] | undefined {
  const path = [first]
  const seen = new Set([first._source])
  let edge = first._source._inputs
  while (path.length && path.at(-1)!._source !== first._target) {
    if (!edge) edge = path.pop()!._nextInput
    else if (!isInUse(edge) || seen.has(edge._source)) edge = edge._nextInput
    else {
      seen.add(edge._source)
      path.push(edge)
      edge = edge._source._inputs
    }
  }
  return path.length ? path : undefined
}

/** A long cycle is named by its first few observables. */
const MOST_NAMES = 20

/** Its `name` lets a package that builds on forward references say more about the cycle. */
export function cycleError(operator: string, cycle: readonly Edge[] = []): Error {
  const names = [...new Set(cycle.flatMap((edge) => nodeNames.get(edge._target!) ?? []))]
  const shown = names.length > MOST_NAMES ? [...names.slice(0, MOST_NAMES), '…'] : names
  const route = names.length ? ` (${[...shown, names[0]].join(' -> ')})` : ''
  const advice = 'cut the cycle or, if it is meant, feed it back through recE or loopB'
  const message = `${operator} would depend on itself within one step${route}: ${advice}`
  return Object.assign(new Error(message), { name: 'CycleError' })
}

// The inputs by which the nodes on a cycle chose their next link. The cycle lasts for as long as
// none of these changes, and none of them is downstream of it.
//
//     formulaA ─▶ A ◀───── B ◀─ formulaB      A reads formulaA, and then B.
//                 └┄┄┄┄┄┄▶┘                   B may not read A, so it takes formulaA as an input.
export function decidingInputs(cycle: readonly Edge[], reader: Node): Set<Node> {
  const inputs = new Set<Node>()
  for (const link of cycle) {
    const node = link._target!
    if (node._flags & NodeFlag.FlatMap && link !== node._inputs) inputs.add(node._inputs!._source)
    if (node._flags & NodeFlag.Dynamic && node !== reader)
      for (let edge = node._inputs; edge && edge !== link; edge = edge._nextInput)
        inputs.add(edge._source)
  }
  return inputs
}
