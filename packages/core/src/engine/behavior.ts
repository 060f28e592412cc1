// How changes travel.

import { callLast, callLater } from './calls.js'
import { Failure } from './errors.js'
import { EdgeFlag, Kind, NodeFlag } from './flags.js'
import { type Edge, Node } from './node.js'
import type { Observer } from './observer.js'
import { isQueueEmpty, schedule } from './queue.js'
import { beginRun } from './scope.js'
import { currentStep, currentVersion, nextVersion } from './version.js'
import { trace } from './watcher.js'

/** A Behavior that is a function of its inputs and nothing more, or that has no inputs. */
export class PureNode extends Node {
  override _run(): void {
    refresh(this)
  }
}

/** A settled Behavior's value. A failure is thrown as its `Failure`, which the engine catches. */
export function read(node: Node): unknown {
  if (node._flags & NodeFlag.Failed) throw node._value
  return node._value
}

export const failureOf = (node: Node): Failure | undefined =>
  node._flags & NodeFlag.Failed ? (node._value as Failure) : undefined

export function isStale(node: Node): boolean {
  for (let edge = node._inputs; edge !== undefined; edge = edge._nextInput)
    if (edge._source._changedAt > node._checkedAt) return true
  return false
}

/** Brings a derived Behavior up to date with its inputs, and tells its outputs if it changed. */
export function refresh(node: Node): void {
  if (isStale(node) && recompute(node)) propagate(node)
}

/** Runs a derived Behavior's function, and tells whether the result is a change. */
function recompute(node: Node): boolean {
  if (node._flags & NodeFlag.Running) return false
  const compute = node._compute!
  let result: unknown
  let isFailure = false
  node._flags |= NodeFlag.Running
  try {
    beginRun(node)
    result = compute(read(node._inputs!._source))
  } catch (error) {
    result = error instanceof Failure ? error : new Failure(error)
    isFailure = true
  }
  node._flags &= ~NodeFlag.Running
  node._checkedAt = currentVersion()
  return assign(node, result, isFailure)
}

/** `Object.is`, which is a call, with a short cut for numbers that plainly differ. */
const isSame = (a: unknown, b: unknown): boolean =>
  !(typeof a === 'number' && typeof b === 'number' && (a < b || a > b)) && Object.is(a, b)

/** Stores a value or a `Failure`, and tells whether that was a change. */
export function assign(node: Node, result: unknown, isFailure: boolean): boolean {
  if (isSame(result, node._value)) return false
  trace(Kind.Change, node, result)
  node._value = result
  node._flags = isFailure ? node._flags | NodeFlag.Failed : node._flags & ~NodeFlag.Failed
  node._changedAt = nextVersion()
  return true
}

export function change(node: Node, value: unknown, isLast?: boolean): void {
  if (assign(node, value, false)) propagate(node, isLast)
}

/**
 * Tells a node's outputs that it has changed. Along the final output it loops where it would
 * otherwise recurse. `isLast` says that the caller does nothing more in this step.
 */
export function propagate(node: Node, isLast?: boolean): void {
  for (let edge = node._outputs; edge !== undefined;) {
    const next = edge._nextOutput
    if (next !== undefined) {
      node._cursor = next
      if (notify(edge, false)) propagate(edge._target!)
      edge = node._cursor
    } else if (notify(edge, isLast === true)) {
      node = edge._target!
      edge = node._outputs
    } else return
  }
}

/** Takes a change along one edge, and tells whether the target has a change of its own at once. */
export function notify(edge: Edge, isLast: boolean): boolean {
  const flags = edge._flags
  if (flags & (EdgeFlag.Passive | EdgeFlag.Notified)) return false
  if (flags & EdgeFlag.Observer) {
    edge._flags = flags | EdgeFlag.Notified
    if (isLast && isQueueEmpty()) callLast(edge as Observer, Kind.Change)
    else callLater(edge as Observer, Kind.Change)
    return false
  }
  const target = edge._target!
  if ((flags & EdgeFlag.Direct) === 0 || target._flags & NodeFlag.JustWoken) schedule(target)
  else if (target instanceof PureNode)
    return edge._source._changedAt > target._checkedAt && recompute(target)
  else if (edge._linkedIn === currentStep()) schedule(target)
  else target._run(target)
  return false
}
