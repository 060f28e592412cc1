// How events travel.
//
// Here and on the other paths that every step takes, tests are spelled `!== undefined`: V8 compiles
// a bare truth test to a run of checks, one for every falsy kind of value.

import { callLater } from './calls.js'
import { defer } from './clock.js'
import { Failure, reportUnlessHandled } from './errors.js'
import { EdgeFlag, Kind, Order, Phase } from './flags.js'
import { disconnect, isLinked, release } from './graph.js'
import { Edge, type Handler, type Node } from './node.js'
import { beginRun, callNow, now } from './now.js'
import type { Observer } from './observer.js'
import { schedule } from './queue.js'
import { currentGeneration, enqueue, isInStep, job, send } from './scheduler.js'

/** A function of one value, for an edge that is flagged `Map`, `Filter` or `Select`. */
export type Transform = (value: unknown) => unknown

/** What the function of a `Select` edge returns to fire nothing. */
export const SKIP = {}

let inputsMade = 0

/** An edge that carries events to a node, and what the node does with each kind. */
export class Input extends Edge {
  /** A node reads its inbox in the order in which its inputs were made. */
  readonly _order = inputsMade++

  constructor(
    source: Node,
    flags: number,
    readonly _onNext: Handler<unknown> | Transform,
    readonly _onEnd: (node: Node) => void,
    readonly _onError: Handler<Failure>,
  ) {
    super(source, flags | EdgeFlag.Events)
  }
}

/** Fires a value. `isLast` says that the caller does nothing more in this step. */
export function emit(node: Node, value: unknown, isLast?: boolean): void {
  now._watcher?.(Kind.Next, node, value)
  const edge = node._outputs
  if (edge === undefined) return
  if (edge._nextOutput !== undefined) fanOut(node, value)
  else carry(edge, value, isLast === true ? Order.Last : Order.Any)
}

function fanOut(node: Node, value: unknown): void {
  for (let edge = node._outputs; edge !== undefined; edge = node._cursor) {
    node._cursor = edge._nextOutput
    carry(edge, value, Order.Any)
  }
}

/**
 * Takes a value along an edge, and on down a chain of single outputs as a loop. It stops at an
 * observer, and at a node that must wait for its other inputs, unless nothing else is left to do.
 */
function carry(edge: Edge, value: unknown, order: Order): void {
  const { _step: step, _watcher: watcher } = now
  for (;;) {
    const flags = edge._flags
    if ((flags & EdgeFlag.Events) === 0 || edge._linkedIn === step) return
    if (order === Order.Due) order = Order.Any
    else if ((flags & EdgeFlag.Direct) === 0) {
      if (order !== Order.Last || now._phase & Phase.MustWait) return putOff(edge, Kind.Next, value)
      if (flags & EdgeFlag.Observer) return callNow(edge as Observer, value)
    }

    const node = edge._target!
    if ((flags & EdgeFlag.Pass) === 0) {
      const f = (edge as Input)._onNext as Transform
      try {
        if (flags & (EdgeFlag.Map | EdgeFlag.Filter)) {
          beginRun(node)
          const result = f(value)
          if (flags & EdgeFlag.Map) value = result
          else if (!result) return
        } else if (flags & EdgeFlag.Select) {
          if (typeof (value = f(value)) === 'object' && value === SKIP) return
        } else return (f as Handler<unknown>)(node, value)
      } catch (error) {
        return fail(node, error)
      }
    }

    watcher?.(Kind.Next, node, value)
    if (node._outputs === undefined) return
    edge = node._outputs
    if (edge._nextOutput !== undefined) return fanOut(node, value)
  }
}

/** Passes on a failure that came from upstream. */
export function passError(node: Node, failure: Failure): void {
  broadcast(node, Kind.Error, failure)
}

/** Fires a new error. Each reading of a failed Behavior counts as one. */
export function fail(node: Node, error: unknown): void {
  const failure = new Failure(error instanceof Failure ? error._error : error)
  reportUnlessHandled(failure)
  passError(node, failure)
}

/** Runs `action`, and makes what it throws an error event of `node`. */
export function attempt(node: Node, action: () => void): void {
  try {
    action()
  } catch (error) {
    fail(node, error)
  }
}

export function end(node: Node): void {
  if (node._ended) return
  node._ended = tellEnded
  broadcast(node, Kind.End)
  for (let edge = node._inputs; edge; edge = edge._nextInput) disconnect(edge)
  release(node)
}

/** Tells an edge that came too late for the end, in a step of its own. */
function tellEnded(edge: Edge): void {
  const { _source: source, _linkedIn: linkedIn } = edge
  const tell = (): void => {
    if (isLinked(edge) && edge._source === source && edge._linkedIn === linkedIn)
      deliver(edge, Kind.End)
  }
  // It keeps the generation, because a long run of inner streams that have ended is no feedback.
  if (isInStep()) enqueue(job(tell, source, undefined, currentGeneration()))
  else defer(() => send(tell))
}

function broadcast(node: Node, kind: Kind, payload?: unknown): void {
  now._watcher?.(kind, node, payload)
  for (let edge = node._outputs; edge; edge = node._cursor) {
    node._cursor = edge._nextOutput
    if (edge._linkedIn !== now._step) deliver(edge, kind, payload)
    else if (kind === Kind.End) tellEnded(edge)
  }
}

function deliver(edge: Edge, kind: Kind, payload?: unknown): void {
  // An error that reaches state goes on to its observers, but not to derived Behaviors.
  if (edge._flags & EdgeFlag.Events)
    (edge._flags & EdgeFlag.Direct ? receive : putOff)(edge as Input, kind, payload)
}

/** Leaves an event for an observer until the graph has settled, or for a node until its turn. */
function putOff(edge: Edge, kind: Kind, payload: unknown): void {
  if (edge._flags & EdgeFlag.Observer) return callLater(edge as Observer, kind, payload)
  const node = edge._target!
  ;(node._inbox ??= []).push({ _edge: edge as Input, _kind: kind, _payload: payload })
  schedule(node)
}

function receive(edge: Input, kind: Kind, payload: unknown): void {
  if (kind === Kind.Next) return carry(edge, payload, Order.Due)
  const node = edge._target!
  try {
    if (kind === Kind.Error) return edge._onError(node, payload as Failure)
    disconnect(edge)
    edge._onEnd(node)
  } catch (error) {
    fail(node, error)
  }
}

export function readInbox(node: Node): void {
  const messages = node._inbox
  if (!messages) return
  node._inbox = undefined
  if (messages.length > 1) messages.sort((a, b) => a._edge._order - b._edge._order)
  for (const { _edge: edge, _kind: kind, _payload: payload } of messages)
    if (isLinked(edge) && edge._linkedIn !== now._step) receive(edge, kind, payload)
}
