// The nodes that wait for their turn, lowest rank first, and in order of arrival within a rank.
//
// Each rank has a ring of nodes, linked through `_nextQueued`, so nothing is allocated. The array
// holds the last of each ring, whose next is the first.
//
//     rings[3] ─────────────┐
//                           ▼
//        ┌─▶ first ─▶ … ─▶ last ─┐
//        └───────────────────────┘

import { areCallsWaiting } from './calls.js'
import { NodeFlag, Phase, Rank } from './flags.js'
import type { Node } from './node.js'
import { noteWork, now, setPhase } from './now.js'

const rings: Array<Node | undefined> = []
let size = 0
/** No ring below this rank holds a node. */
let lowest = 0
let highestRun = 0

/** The highest rank that has had a turn. Whatever was awake below it has settled. */
export const frontier = (): number => highestRun

export function schedule(node: Node): void {
  node._flags |= NodeFlag.Scheduled
  if (node._nextQueued !== undefined) return
  const rank = node._rank
  const last = rings[rank] ?? node
  node._nextQueued = last._nextQueued
  rings[rank] = last._nextQueued = node
  if (size++ === 0 || rank < lowest) lowest = rank
  noteWork()
}

/** Gives every scheduled node its turn. What is awake below `settledBelow` has settled already. */
export function runQueue(settledBelow: number): void {
  highestRun = settledBelow
  while (size > 0) {
    while (rings[lowest] === undefined) lowest++
    const last = rings[lowest]!
    const node = last._nextQueued!
    if (node === last) rings[lowest] = undefined
    last._nextQueued = node._nextQueued
    node._nextQueued = undefined
    size--
    if (lowest > highestRun) highestRun = lowest
    // A pull may have given it its turn early, or its rank may have risen while it waited.
    if ((node._flags & NodeFlag.Scheduled) === 0) continue
    if (node._rank > lowest) schedule(node)
    else takeTurn(node, size === 0 && !areCallsWaiting())
  }
  highestRun = 0
}

/** `isLast` says that no other turn and no call is waiting. */
export function takeTurn(node: Node, isLast: boolean): void {
  if (isLast === true) setPhase(now._phase & ~Phase.MustWait)
  node._flags &= ~(NodeFlag.Scheduled | NodeFlag.JustWoken)
  if (node._outputs !== undefined || node._rank === Rank.Start) node._run!(node, isLast)
}
