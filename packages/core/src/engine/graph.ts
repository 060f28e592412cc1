// Waking and sleeping. Neither recurses. Both move all their edges first, and only then start or
// release nodes, which runs a user's code.

import { EdgeFlag, NodeFlag, Phase } from './flags.js'
import type { Edge, Node } from './node.js'
import { now, setPhase } from './now.js'
import { markAfterOwner, selfSupportingObservers } from './ownership.js'
import { schedule } from './queue.js'

/** Going through the queue once in this many ranks keeps a long chain off the call stack. */
const LONGEST_DIRECT_CHAIN = 256

export const isAwake = (node: Node): boolean => node._outputs !== undefined

export const isLinked = (edge: Edge): boolean => edge._previousOutput !== undefined

// Links an edge, and wakes everything upstream of it. This is the recursion
//
//     connect(edge): if link(edge) woke its source,
//                      connect each input of the source, and then finish waking the source
//
// as a loop. It needs no stack, because the only output of a node that has just woken is the edge
// that led to it. Here the edges are linked in the order 1, 2, 3, 4, and `a` is awake already:
//
//     a ──3──▶ c ──2──▶ d ──1──▶ observer
//                       ▲
//              b ───4───┘
export function connect(first: Edge): void {
  for (let edge = first; ; edge = edge._nextInput) {
    while (link(edge)) {
      const source = edge._source
      // A dynamic node links its own inputs, in its turn, as far as it still needs them.
      if (source._inputs !== undefined && !(source._flags & NodeFlag.Dynamic)) edge = source._inputs
      else {
        finishWaking(source)
        break
      }
    }
    for (;;) {
      const { _source: source, _target: target } = edge
      if (source._flags & NodeFlag.AfterOwner) markAfterOwner(target)
      if (edge === first) return
      if (target!._rank <= source._rank) target!._rank = source._rank + 1
      if (edge._nextInput !== undefined) break
      if (target!._rank % LONGEST_DIRECT_CHAIN === 0) edge._flags &= ~EdgeFlag.Direct
      finishWaking(target!)
      edge = target!._outputs!
    }
  }
}

// Appends an edge to its source's outputs, and tells whether that woke the source.
//
//     before:  first ◀──▶ last               first._previousOutput is last
//     after:   first ◀──▶ last ◀──▶ edge     first._previousOutput is edge
function link(edge: Edge): boolean {
  const source = edge._source
  const first = source._outputs
  edge._linkedIn = now._step
  edge._previousOutput = first?._previousOutput ?? edge
  if (source._flags & NodeFlag.Constant) return false
  if (first !== undefined) first._previousOutput = first._previousOutput!._nextOutput = edge
  else source._outputs = edge
  source._ended?.(edge)
  if (first !== undefined || source._ended !== undefined) return false
  source._lifecycle?._wake()
  return true
}

/** For a node whose inputs are awake, and whose rank is known. */
function finishWaking(node: Node): void {
  const owned = node._owned
  if (owned !== undefined) {
    owned._barrier._rank = node._rank + 1
    // What its function set up has been cleaned up, so the function must run again.
    if (owned._scope?._hasEffects && !owned._scope.isOpen) node._checkedAt = 0
  }
  if (node._compute === undefined) return
  // `valueNow` is still working this node out, so what reads it must wait until that is done.
  if (node._flags & NodeFlag.Visiting) setPhase(now._phase | Phase.Settling)
  node._flags |= NodeFlag.JustWoken
  schedule(node)
}

const toUnlink: Edge[] = []
/** Nodes that have gone to sleep, or that may now be needed only by what they own. */
const toRelease: Node[] = []
let isReleasing = false

// Unlinks an edge, if it is linked, and puts to sleep everything that only it needed.
//
//     before:  previous ◀──▶ edge ◀──▶ next
//     after:   previous ◀────────────▶ next
export function disconnect(first: Edge): void {
  for (let edge: Edge | undefined = first; edge !== undefined; edge = toUnlink.pop()) {
    const { _source: source, _previousOutput: previous, _nextOutput: next } = edge
    if (previous === undefined) continue
    ;(next ?? source._outputs ?? edge)._previousOutput = previous
    if (source._outputs === edge) source._outputs = next
    else previous._nextOutput = next
    if (source._cursor === edge) source._cursor = next
    edge._previousOutput = edge._nextOutput = undefined

    if (source._outputs ? source._flags & NodeFlag.AfterOwner : source._lifecycle || source._owned)
      toRelease.push(source)
    if (source._outputs) continue
    source._inbox &&= undefined
    for (let input = source._inputs; input !== undefined; input = input._nextInput)
      toUnlink.push(input)
  }
  // A cleanup may disconnect more, which joins the loop that is running.
  if (!toRelease.length || isReleasing) return
  isReleasing = true
  try {
    for (const node of toRelease) releaseIfUnneeded(node)
    toRelease.length = 0
  } finally {
    // After a stack overflow, the next call takes up the rest.
    isReleasing = false
  }
}

export function releaseIfUnneeded(node: Node): void {
  if (node._outputs) selfSupportingObservers(node)?.forEach(disconnect)
  else release(node)
}

/** Lets go of a node's timers and listeners, and of what its function made. */
export function release(node: Node): void {
  const scope = node._owned?._scope
  // A closed scope with effects stays, to tell `finishWaking` so.
  if (scope && !scope._hasEffects) node._owned!._scope = undefined
  node._lifecycle?._sleep()
  scope?._stop()
}
