// How changes travel.

import { callLater } from './calls.js'
import { Failure } from './errors.js'
import { EdgeFlag, Kind, NodeFlag, Phase } from './flags.js'
import type { Edge, Node } from './node.js'
import { beginRun, callNow, nextVersion, now } from './now.js'
import type { Observer } from './observer.js'
import { schedule } from './queue.js'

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
export function refresh(node: Node, isLast?: boolean): void {
  if (isStale(node) && recompute(node)) propagate(node, isLast)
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
  node._checkedAt = now._version
  return assign(node, result, isFailure)
}

/** `Object.is`, which is a call, with a short cut for numbers that plainly differ. */
const isSame = (a: unknown, b: unknown): boolean =>
  !(typeof a === 'number' && typeof b === 'number' && (a < b || a > b)) && Object.is(a, b)

/** Stores a value or a `Failure`, and tells whether that was a change. */
export function assign(node: Node, result: unknown, isFailure: boolean): boolean {
  if (isSame(result, node._value)) return false
  now._watcher?.(Kind.Change, node, result)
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
    const { _flags: flags, _nextOutput: next } = edge
    if (next !== undefined) node._cursor = next
    const isAllThatIsLeft =
      next === undefined && isLast === true && (now._phase & Phase.MustWait) === 0

    if (flags & EdgeFlag.Observer) {
      if (isAllThatIsLeft && (node._flags & NodeFlag.Failed) === 0)
        return callNow(edge as Observer, node._value)
      if ((flags & EdgeFlag.Notified) === 0) callLater(edge as Observer, Kind.Change)
      edge._flags = flags | EdgeFlag.Notified
    } else if ((flags & EdgeFlag.Passive) === 0) {
      const target = edge._target!
      if ((flags & EdgeFlag.Direct) === 0 && !isAllThatIsLeft) schedule(target)
      else if (target._run !== refresh) runOperator(edge, isAllThatIsLeft)
      else if (node._changedAt > target._checkedAt && recompute(target)) {
        if (next === undefined) {
          node = target
          edge = target._outputs
          continue
        }
        propagate(target)
      }
    }
    edge = next === undefined ? undefined : node._cursor
  }
}

/** Operators that run one another without the queue use the call stack, so only this many may. */
const MOST_NESTED_TURNS = 64
let nestedTurns = 0

/** Gives the target of `edge` its turn at once, unless it has only just connected and has yet to start. */
function runOperator(edge: Edge, isLast: boolean): void {
  const target = edge._target!
  if (target._flags & NodeFlag.JustWoken || edge._linkedIn === now._step) return schedule(target)
  nestedTurns++
  target._run?.(target, isLast && nestedTurns < MOST_NESTED_TURNS)
  nestedTurns--
}
