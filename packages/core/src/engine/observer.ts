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
  readonly _error?: ((error: unknown) => void) | undefined
  readonly _end?: (() => void) | undefined
}

/** How many observers are running, and who wants to know when that leaves or reaches zero. */
const observers: { _count: number; _onToggle?: () => void } = { _count: 0 }

export const isAnythingObserved = (): boolean => observers._count > 0

export function onObservingToggled(listener: () => void): void {
  observers._onToggle = listener
}

export class Observer extends Edge implements Callee, Member {
  override _linkedIn = 0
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
    enter(this._parent)
    if (kind === Kind.Next) this._next(payload)
    else this._other(payload as Failure | undefined)
  }

  _next(value: unknown): void {
    try {
      this._onValue!.call(this._callbacks, value as never)
    } catch (error) {
      report(error)
    }
  }

  /** Hears a failure or, with none, the end. */
  private _other(failure: Failure | undefined): void {
    const callbacks = this._callbacks
    try {
      if (!failure) {
        this._stop()
        callbacks?._end?.()
      } else if (failure._isUnresolved) return
      else if (callbacks?._error) callbacks._error(handle(failure))
      else reportUnlessHandled(failure)
    } catch (error) {
      report(error)
    }
  }

  _stop(): void {
    if (this._onValue === undefined) return
    this._onValue = undefined
    leaveScope(this)
    if (this._flags & EdgeFlag.Observer && !--observers._count) observers._onToggle?.()
    disconnect(this)
  }
}

function attach(observer: Observer): void {
  const isPassive = !(observer._flags & EdgeFlag.Observer)
  if (!isPassive && !observers._count++) observers._onToggle?.()
  markAfterOwner(observer._parent?._owner)
  connect(observer)
  now._watcher?.(Trace.ObserverAdded, observer)
  if (!isPassive && observer._source._flags & NodeFlag.Behavior) {
    observer._flags |= EdgeFlag.Notified
    callLater(observer, Kind.Change)
  }
  joinScope(observer, !isPassive)
}

/** Observes `node` until the current scope closes. */
export function addObserver(
  node: Node,
  onValue: (value: never) => void,
  callbacks?: Callbacks,
): Observer {
  const observer = new Observer(node, EdgeFlag.Observer | EdgeFlag.Events, onValue, callbacks)
  try {
    transact(attach, observer)
  } catch (error) {
    // The caller gets no Stop, so nobody else could end it.
    throwAfter(error, stopOf(observer))
  }
  return observer
}

export const observe = (node: Node, onValue: (value: never) => void, callbacks?: Callbacks): Stop =>
  stopOf(addObserver(node, onValue, callbacks))

/** Makes a node state: awake from now until the current scope closes (law 16). */
export function keepAwake(node: Node): Node {
  transact(attach, new Observer(node, EdgeFlag.Passive, noop))
  return node
}
