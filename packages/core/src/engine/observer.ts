// Observers: the edges that leave the graph, and the reason that anything in it is awake.

import { type Callee, callLater } from './calls.js'
import { type Failure, handle, report, reportUnlessHandled, throwAfter } from './errors.js'
import { EdgeFlag, Kind, NodeFlag, Trace } from './flags.js'
import { connect, disconnect } from './graph.js'
import { Edge, type Node, noop } from './node.js'
import { enter, now } from './now.js'
import { markAfterOwner } from './ownership.js'
import { transact } from './scheduler.js'
import { currentScope, joinScope, leaveScope, type Member } from './scope.js'
import { type Stop, stopOf } from './stop.js'

/** An observer's other callbacks. This object is also the `this` of its callback for values. */
export interface Callbacks {
  readonly error?: ((error: unknown) => void) | undefined
  readonly end?: (() => void) | undefined
}

let running = 0
/** Told when the count of running observers leaves or reaches zero. */
let onToggle: (() => void) | undefined

export const isAnythingObserved = (): boolean => running > 0

export function onObservingToggled(listener: () => void): void {
  onToggle = listener
}

export class Observer extends Edge implements Callee, Member {
  readonly _parent = currentScope()
  _older: Member | undefined = undefined
  _newer: Member | undefined = undefined

  constructor(
    source: Node,
    flags: number,
    /** Unset once it has stopped. */
    private _onValue: ((value: never) => void) | undefined,
    readonly _callbacks?: Callbacks,
  ) {
    super(source, flags)
  }

  _call(kind: Kind, payload: unknown): void {
    if (this._previousOutput === undefined) return
    if (kind === Kind.Change) {
      this._flags &= ~EdgeFlag.Notified
      payload = this._source._value
      kind = this._source._flags & NodeFlag.Failed ? Kind.Error : Kind.Next
    }
    const callbacks = this._callbacks
    enter(this._parent)
    try {
      if (kind === Kind.Next) this._onValue!.call(callbacks, payload as never)
      else if (kind === Kind.End) {
        this._stop()
        callbacks?.end?.()
      } else if ((payload as Failure)._isUnresolved) return
      else if (callbacks?.error) callbacks.error(handle(payload as Failure))
      else reportUnlessHandled(payload as Failure)
    } catch (error) {
      report(error)
    }
  }

  _stop(): void {
    if (!this._onValue) return
    this._onValue = undefined
    leaveScope(this)
    if (this._flags & EdgeFlag.Observer && !--running) onToggle?.()
    disconnect(this)
  }
}

function attach(observer: Observer): void {
  const isActive = (observer._flags & EdgeFlag.Observer) > 0
  if (isActive && !running++) onToggle?.()
  if (observer._parent) markAfterOwner(observer._parent._owner)
  connect(observer)
  now._watcher?.(Trace.ObserverAdded, observer)
  if (observer._flags & EdgeFlag.Notified) callLater(observer, Kind.Change)
  joinScope(observer, isActive)
}

/** Observes `node` until the current scope closes, or until the result is called. */
export function observe(node: Node, onValue: (value: never) => void, callbacks?: Callbacks): Stop {
  // The observer of a Behavior is in line from the start, to be shown the present value.
  const greeting = node._flags & NodeFlag.Behavior ? EdgeFlag.Notified : 0
  const flags = EdgeFlag.Observer | EdgeFlag.Events | greeting
  const observer = new Observer(node, flags, onValue, callbacks)
  const stop = stopOf(observer)
  try {
    transact(attach, observer)
  } catch (error) {
    // The caller gets no Stop, so nobody else could end it.
    throwAfter(error, stop)
  }
  return stop
}

/** Makes a node state: awake from now until the current scope closes (law 16). */
export function keepAwake(node: Node): Node {
  transact(attach, new Observer(node, EdgeFlag.Passive, noop))
  return node
}
