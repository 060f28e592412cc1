// Scopes, and which one the running code is in.
//
// A scope holds what must stop when it closes: observers, cleanups and nested scopes. They are
// linked through themselves, so that one can leave in O(1) and a scope needs no array.
//
//   scope._newest ─▶ member ◀──▶ member ◀──▶ member (oldest)
//                       _older ─▶      ◀─ _newer

import { NodeFlag } from './flags.js'
import { Node, type Owned } from './node.js'
import { now } from './now.js'

export type ErrorHandler = (error: unknown) => void

/** Something that a scope stops when it closes. */
export interface Member {
  /** The scope that it belongs to. With none, it belongs to the program. */
  readonly _parent: Scope | undefined
  _older: Member | undefined
  _newer: Member | undefined
  /** Leaves the scope, and stops. A second call does nothing. */
  _stop(): void
}

export class Scope implements Member {
  _older: Member | undefined = undefined
  _newer: Member | undefined = undefined
  _newest: Member | undefined = undefined
  isOpen = true
  /** It has held an observer with callbacks, a cleanup or a scope. Unlike state, those never resume. */
  _hasEffects = false

  constructor(
    readonly _parent: Scope | undefined,
    /** The node whose function opened it, or opened a scope around it. */
    readonly _owner: Node | undefined,
    /** Set by `scopeWithHandler`, and inherited. The renderer gives it the errors of a boundary. */
    readonly onError: ErrorHandler | undefined,
  ) {}

  _stop(): void {
    if (!this.isOpen) return
    this.isOpen = false
    leaveScope(this)
    while (this._newest) this._newest._stop()
  }
}

/** Adds a member to its parent. If that has closed, it stops the member at once. */
export function joinScope(member: Member, isEffect: boolean): void {
  const scope = member._parent
  if (!scope) return
  scope._hasEffects ||= isEffect
  if ((member._older = scope._newest)) member._older._newer = member
  scope._newest = member
  if (!scope.isOpen) member._stop()
}

export function leaveScope(member: Member): void {
  const { _parent: scope, _older: older, _newer: newer } = member
  if (older) older._newer = newer
  if (newer) newer._older = older
  else if (scope?._newest === member) scope._newest = older
  member._older = member._newer = undefined
}

/** The node whose function is responsible for whatever is made now. */
export function currentOwner(): Node | undefined {
  const context = now._context
  return context instanceof Scope ? context._owner : context
}

/** The scope of whatever is made now. Few runs make anything, so a run's is opened on demand. */
export function currentScope(): Scope | undefined {
  const context = now._context
  if (!context || context instanceof Scope) return context
  const scope = (ownedBy(context)._scope ??= new Scope(undefined, context, context.onError))
  // A function that has put its own node to sleep goes on in a closed scope.
  if (!context._outputs && !(context._flags & NodeFlag.Visiting)) scope._stop()
  return scope
}

export function ownedBy(node: Node): Owned {
  if (!node._owned) {
    node._owned = { _scope: undefined, _barrier: new Node(0) }
    node._owned._barrier._rank = node._rank + 1
  }
  return node._owned
}
