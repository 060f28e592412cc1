// The two things that the graph is made of.
//
// A node lists its inputs even while it sleeps. Those edges are linked into the output lists of their sources
// only while it is awake, so nothing upstream refers to a sleeping node.
//
//               source._outputs
//                     │
//                     ▼   _nextOutput
//   target._inputs ─▶ edge ──────────▶ edge to another target
//                     │ _nextInput
//                     ▼
//                     edge from another source

import { type Kind, Rank } from './flags.js'
import type { ErrorHandler, Scope } from './scope.js'
import type { Input } from './stream.js'

export type Cleanup = () => void

/** What an operator does with something that reaches its node along one edge. */
export type Handler<A> = (node: Node, payload: A) => void

/** How a program writes to a receiver or an atom. */
export interface Writer {
  readonly _write: (value: unknown) => void
  /** Only on an atom: what it will hold once every write made so far has had its step. */
  readonly _latest?: () => unknown
}

/** An event that waits in a node's inbox until the node's turn. */
export interface Message {
  readonly _edge: Input
  readonly _kind: Kind
  readonly _payload: unknown
}

/** What a node does outside the graph while it is awake, such as listening or keeping a timer. */
export interface Lifecycle {
  readonly _wake: () => void
  readonly _sleep: () => void
  /** Set from when it has started until it sleeps. */
  _cleanup: Cleanup | undefined
}

/** What a node's function has made. */
export interface Owned {
  /** The scope of the function's latest run, if that run made an observer, state or a cleanup. */
  _scope: Scope | undefined
  /** A node that never fires, one rank above the owner. What the function makes ranks above it. */
  readonly _barrier: Node
}

/** The mutable half of an observable. */
export class Node {
  /** Above the rank of every input, while it is awake. */
  _rank: number = Rank.Lowest
  /** Set exactly while it stands in the queue. */
  _nextQueued: Node | undefined = undefined

  _inputs: Edge | undefined = undefined
  /** A node is awake exactly when it has an output. */
  _outputs: Edge | undefined = undefined
  /** The output that a loop over them visits next. Unlinking that edge moves this on. */
  _cursor: Edge | undefined = undefined

  /** A Behavior's value, or its `Failure`. */
  _value: unknown = undefined
  /** The version at which `_value` last changed. */
  _changedAt = 1
  /**
   * The version at which it was last known to agree with its inputs, which for an atom are the
   * writes of a batch. With 0, its function must run.
   */
  _checkedAt = 0

  _owned: Owned | undefined = undefined
  /** The error handler of the scope that it was made in. The scopes of its runs inherit it. */
  onError: ErrorHandler | undefined = undefined
  /** The name of the public function that made it. */
  _operator: string | undefined = undefined

  // Only the nodes that need these have them, which keeps pure Behaviors small.
  declare _lifecycle?: Lifecycle | undefined
  declare _writer?: Writer | undefined
  declare _inbox?: Message[] | undefined
  /** Set once a stream has ended, to the function that tells a later edge so. */
  declare _ended?: ((edge: Edge) => void) | undefined

  constructor(
    public _flags: number,
    /** A derived Behavior's function. It gets the value of the first input and reads the others. */
    readonly _compute?: (first: unknown) => unknown,
    /** Runs when its turn comes. `isLast` says that the caller does nothing more in this step. */
    readonly _run?: (node: Node, isLast?: boolean) => void,
  ) {}
}

/** A stream, or a Behavior that does more than compute. Operators need no subclass of their own. */
export class OperatorNode extends Node {
  constructor(flags: number, run?: Node['_run'], compute?: (first: unknown) => unknown) {
    super(flags, compute, run)
    this._lifecycle = this._writer = this._inbox = this._ended = undefined
  }
}

/** Joins a source to a target node or, with no target, to an observer. */
export class Edge {
  // An observer never gets these two, and is the smaller for it.
  declare _target: Node | undefined
  declare _nextInput: Edge | undefined

  /** Set exactly while it is linked. The first output's points to the last. */
  _previousOutput: Edge | undefined = undefined
  _nextOutput: Edge | undefined = undefined
  /** The step in which it was linked, whose events it does not carry (law 8). */
  _linkedIn = 0

  constructor(
    public _source: Node,
    public _flags: number,
  ) {}
}

export const noop = (): void => {}
