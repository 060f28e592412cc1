// Brings one node up to date on demand, where a step would push changes to it. This is the recursion
//
//     pull(node): pull each input that may be out of date, and then update the node
//
// as a loop over a stack of edges, so that a chain of any length works. A dynamic node is updated as
// soon as one input has changed, because it may no longer need the others.

import { EdgeFlag, NodeFlag } from './flags.js'
import { connect, isAwake, isLinked } from './graph.js'
import type { Edge, Node } from './node.js'
import { raiseAbove } from './rank.js'

/** What "up to date" means for one kind of pull. */
export interface Strategy {
  _isCurrent(node: Node): boolean
  /** Updates a node whose inputs are current. It gives false if they must be visited again. */
  _update(node: Node): boolean
  /** Called when an input has been woken, before it is visited. */
  _onWake?(): void
}

/** The edges by which the pulls in progress have come. Their targets are all flagged `Visiting`. */
const path: Edge[] = []

const pulling = {
  _strategy: undefined as Strategy | undefined,
  /** Where on the path the innermost `pull` began. */
  _base: 0,
  /** How many dynamic functions are waiting, on the call stack, for an input. */
  _depth: 0,
  /** Set while those functions are being abandoned, to make room on the call stack. */
  _isUnwinding: false,
}

const MOST_NESTED_RUNS = 100

export const isUnwinding = (): boolean => pulling._isUnwinding === true

export function pull(node: Node, strategy: Strategy): void {
  withStrategy(strategy, node, 0, visit, node)
}

/** As `pullInput`, for a function that the queue is running, when no pull is in progress yet. */
export const pullFirstInput = (edge: Edge, strategy: Strategy): Edge[] | undefined =>
  // That function is at the bottom of the call stack, and is never abandoned.
  withStrategy(strategy, edge._target!, -1, pullInput, edge)

function withStrategy<A, R>(
  strategy: Strategy,
  root: Node,
  depth: number,
  run: (subject: A) => R,
  subject: A,
): R {
  const { _strategy: outer, _base: base, _depth: outerDepth, _isUnwinding: wasUnwinding } = pulling
  pulling._strategy = strategy
  pulling._base = path.length
  pulling._depth = depth
  pulling._isUnwinding = false
  root._flags |= NodeFlag.Visiting
  try {
    return run(subject)
  } finally {
    // The path is longer only after a stack overflow.
    while (path.length > pulling._base) path.pop()!._source._flags &= ~NodeFlag.Visiting
    root._flags &= ~NodeFlag.Visiting
    pulling._strategy = outer
    pulling._base = base
    pulling._depth = outerDepth
    pulling._isUnwinding = wasUnwinding
  }
}

/**
 * Brings an input up to date for the dynamic node that is running, and gives the cycle if reading
 * it would close one. If too many functions are waiting already, it begins unwinding instead.
 */
export function pullInput(edge: Edge): Edge[] | undefined {
  wakeInput(edge)
  if (edge._source._flags & NodeFlag.Visiting) return cycleClosedBy(edge)
  if (!mustVisit(edge)) return undefined
  path.push(edge)
  pulling._isUnwinding = ++pulling._depth > MOST_NESTED_RUNS
  const cycle = pulling._isUnwinding ? undefined : visit(edge._source)
  pulling._depth--
  if (!pulling._isUnwinding) path.pop()
  return cycle
}

/** Keeps the input of an awake dynamic node awake too, but carries nothing until it is accepted. */
function wakeInput(edge: Edge): void {
  if (isLinked(edge) || !isAwake(edge._target!)) return
  edge._flags = EdgeFlag.Passive
  connect(edge)
  pulling._strategy!._onWake?.()
}

/** Makes a woken input a real one. It fails if that would close a cycle. */
export function acceptInput(edge: Edge): boolean {
  if (edge._flags !== EdgeFlag.Passive || !isLinked(edge)) return true
  if (!raiseAbove(edge._source, edge._target!)) return false
  edge._flags = 0
  return true
}

function mustVisit(edge: Edge): boolean {
  const source = edge._source
  if (source._flags & (NodeFlag.Visiting | NodeFlag.Running)) return false
  // An awake node has let go of a stream that has ended.
  if (edge._flags & EdgeFlag.Events && !isLinked(edge) && isAwake(edge._target!)) return false
  return !pulling._strategy!._isCurrent(source)
}

/** A node that an outer `pull` is visiting was reached through `valueNow`, which is no dependency. */
function cycleClosedBy(edge: Edge): Edge[] | undefined {
  const edges = [...path.slice(pulling._base), edge]
  const start = edges.findIndex((each) => each._target === edge._source)
  return start < 0 ? undefined : edges.slice(start)
}

/** Gives the cycle, if there is one and no dynamic node from `first` on could refuse it. */
function visit(first: Node): Edge[] | undefined {
  const base = path.length
  let node = first
  let edge = node._inputs
  for (;;) {
    node._flags |= NodeFlag.Visiting
    while (edge !== undefined) {
      const isDynamic = (node._flags & NodeFlag.Dynamic) !== 0
      if (isDynamic) wakeInput(edge)
      if (mustVisit(edge)) {
        path.push(edge)
        node = edge._source
        node._flags |= NodeFlag.Visiting
        edge = node._inputs
        continue
      }
      const cycle = edge._source._flags & NodeFlag.Visiting ? cycleClosedBy(edge) : undefined
      if (cycle !== undefined) {
        // Only a dynamic node can do without an input. The nearest runs again, and is refused.
        while (!(node._flags & NodeFlag.Dynamic)) {
          node._flags &= ~NodeFlag.Visiting
          if (path.length === base) return cycle
          node = path.pop()!._target!
        }
      } else if (!isDynamic || (acceptInput(edge) && edge._source._changedAt <= node._checkedAt)) {
        edge = edge._nextInput
        continue
      }
      node._checkedAt = 0
      break
    }

    const isDone = pulling._strategy!._update(node)
    if (pulling._isUnwinding) {
      if (pulling._depth > 0) return undefined
      // The stack is free again. Go on from the input that the deepest function was waiting for.
      pulling._isUnwinding = false
      node = path.at(-1)!._source
    } else if (isDone) {
      node._flags &= ~NodeFlag.Visiting
      if (path.length === base) return undefined
      edge = path.pop()!
      node = edge._target!
      // A dynamic node has yet to see whether this input changed.
      if (!(node._flags & NodeFlag.Dynamic)) edge = edge._nextInput
      continue
    }
    edge = node._inputs
  }
}
