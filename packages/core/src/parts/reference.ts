import type { Check } from '../define/checks.js'
import { record } from '../define/record.js'
import { cycleError, cycleThrough } from '../engine/cycle.js'
import { Rank } from '../engine/flags.js'
import { disconnect, isLinked } from '../engine/graph.js'
import type { Edge, Node } from '../engine/node.js'
import { isSettling, nextStep, nextVersion } from '../engine/now.js'
import { schedule } from '../engine/queue.js'
import { connectInput } from '../engine/rank.js'
import { settle, transact } from '../engine/scheduler.js'
import type { Input } from '../engine/stream.js'
import { input } from '../nodes/stream.js'

/**
 * Makes a forward reference. It returns the public observable for `node`, and a function that
 * replaces the node's first input with the definition.
 */
export function reference<O>(
  operator: string,
  check: Check<Node>,
  node: Node,
): [O, (target: O) => void] {
  let isResolved = false
  const resolve = (definition: O): void => {
    const placeholder = node._inputs as Input
    const edge = input(check(definition, operator), placeholder._onNext)
    if (isResolved) throw new Error(`${operator} is resolved already`)
    edge._target = node
    let cycle: Edge[] | undefined
    transact(() => {
      // Outside a step, resolving counts as a step of its own. Otherwise edges that were linked in
      // the latest step would miss the events that it causes (law 8).
      if (!isSettling()) nextStep()
      if (!isLinked(placeholder) || !connectInput(edge)) cycle = cycleThrough(edge)
      if (cycle) return
      isResolved = true
      edge._nextInput = placeholder._nextInput
      node._inputs = edge
      disconnect(placeholder)
      node._checkedAt = 0
      nextVersion()
      schedule(node)
      if (!isSettling()) settle(Rank.Lowest)
    })
    if (cycle) throw cycleError(operator, cycle)
  }
  return [record(node, [operator]), resolve]
}
