// The nodes that wait for their turn, lowest rank first.
//
// Most nodes are scheduled in order of rank. Such nodes form a sorted list, and only the head of
// each list is kept in a binary heap. So a node usually costs O(1), and nothing is allocated.
//
//   heap[0] ─▶ 3 ─▶ 3 ─▶ 7
//   heap[1] ─▶ 4 ─▶ 5 ◀─ newest

import { NodeFlag, Rank } from './flags.js'
import type { Node } from './node.js'
import { noteWork } from './now.js'

const heap: Array<Node | undefined> = []

const queue = {
  _lists: 0,
  _newest: undefined as Node | undefined,
  /** The highest rank that has had a turn. Whatever was awake below it has settled. */
  _frontier: 0,
}

export const frontier = (): number => queue._frontier

export function schedule(node: Node): void {
  node._flags |= NodeFlag.Scheduled
  if (node._queuedRank !== Rank.NotQueued) return
  noteWork()
  const rank = (node._queuedRank = node._rank)
  const newest = queue._newest
  queue._newest = node
  if (newest !== undefined && newest._queuedRank <= rank) newest._nextQueued = node
  else {
    let at = queue._lists++
    for (let parent; at > 0 && heap[(parent = (at - 1) >> 1)]!._queuedRank > rank; at = parent)
      heap[at] = heap[parent]
    heap[at] = node
  }
}

/** Gives every scheduled node its turn. What is awake below `settledBelow` has settled already. */
export function runQueue(settledBelow: number): void {
  queue._frontier = settledBelow
  while (queue._lists > 0) {
    const node = heap[0]!
    const rank = node._queuedRank
    removeFirst(node)
    // A pull may have given it its turn early, or its rank may have risen while it waited.
    if ((node._flags & NodeFlag.Scheduled) === 0) continue
    if (rank !== node._rank) schedule(node)
    else {
      if (rank > queue._frontier) queue._frontier = rank
      takeTurn(node)
    }
  }
  queue._frontier = 0
}

export function takeTurn(node: Node): void {
  node._flags &= ~(NodeFlag.Scheduled | NodeFlag.JustWoken)
  if (node._outputs !== undefined || node._flags === NodeFlag.Task) node._run(node)
}

function removeFirst(node: Node): void {
  const head = node._nextQueued ?? heap[--queue._lists]!
  const lists = queue._lists
  let at = 0
  for (let child; (child = 2 * at + 1) < lists; at = child) {
    if (child + 1 < lists && heap[child + 1]!._queuedRank < heap[child]!._queuedRank) child++
    if (head._queuedRank <= heap[child]!._queuedRank) break
    heap[at] = heap[child]
  }
  heap[at] = head
  heap[lists] = node._nextQueued = undefined
  node._queuedRank = Rank.NotQueued
  if (queue._newest === node) queue._newest = undefined
}
