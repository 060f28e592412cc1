// Behaviors whose inputs are whatever their function read in its latest run.
//
// A run usually reads what the last one did, in the same order, so it follows the list of inputs and
// reuses each edge. A new input is inserted where it is read. What is left at the end is dropped.
//
//     the last run read a, b      inputs:  a ─▶ b
//     this run reads a, c                  a ─▶ c ─▶ b
//     at its end                           a ─▶ c

import { assign, propagate } from './behavior.js'
import { cycleError, cycleThrough, decidingInputs } from './cycle.js'
import { Failure } from './errors.js'
import { NodeFlag } from './flags.js'
import { disconnect, isLinked } from './graph.js'
import { Edge, type Node, OperatorNode } from './node.js'
import { beginRun, enter, now } from './now.js'
import { acceptInput, isUnwinding, pull, pullFirstInput, pullInput } from './pull.js'
import { schedule } from './queue.js'
import { connectInput } from './rank.js'
import { settleEarly } from './settleEarly.js'

/**
 * Thrown through a function whose run is abandoned. Catching it changes nothing. It is no `Error`,
 * because a stack trace for each link would be most of the cost of a long chain.
 */
const ABANDONED = { message: 'This run was abandoned, and will be repeated' }

const isAccepted = (edge: Edge): boolean => edge._flags === 0 && edge._previousOutput !== undefined

/** The state of one dynamic Behavior's runs. */
export class Tracker {
  readonly _node: Node = new OperatorNode(
    NodeFlag.Behavior | NodeFlag.Dynamic,
    (_, isLast) => this._takeTurn(isLast),
    () => this._run() && propagate(this._node),
  )
  /** The input that it has for life, if a function made it: the edge from that owner's barrier. */
  _barrierEdge: Edge | undefined = undefined
  /** Whether its function is running, and is not waiting for an input. */
  _canRead = false
  /** Whether the queue is running its function, and not a pull. */
  private _isInTurn = false
  /** The edge of the input that this run read last. */
  private _last: Edge | undefined = undefined
  /** The failures that this run has read. */
  private _failures: Failure[] | undefined = undefined

  constructor(
    private readonly _operator: string,
    private readonly _body: () => unknown,
  ) {}

  /** Makes `source` an input, and gives its value or throws its error. */
  _read(source: Node): unknown {
    const edge = this._unread()
    // In its turn, the inputs that it has already are known to have settled.
    if (
      this._isInTurn === true &&
      edge !== undefined &&
      edge._source === source &&
      isAccepted(edge)
    )
      this._last = edge
    else if (this._last?._source !== source) this._track(source)
    if ((source._flags & NodeFlag.Failed) === 0) return source._value
    const failure = source._value as Failure
    ;(this._failures ??= []).push(failure)
    throw failure._error
  }

  /**
   * Makes `source` the only input after `kept` ahead of the next run, so that the old inputs sleep
   * before they have their turn. If it cannot, the next run finds out why.
   */
  _switchInput(kept: Edge, source: Node | undefined): void {
    if (!isAccepted(kept) || this._node._flags & (NodeFlag.Visiting | NodeFlag.Running)) return
    this._last = kept
    if (source !== undefined) {
      const edge = this._nextEdge(source)
      if (isLinked(edge) || connectInput(edge)) this._last = edge
    }
    this._dropUnread()
  }

  private _takeTurn(isLast?: boolean): void {
    const node = this._node
    if (node._flags & (NodeFlag.Visiting | NodeFlag.Running)) return
    let edge = node._inputs
    while (edge !== undefined && isAccepted(edge) && edge._source._changedAt <= node._checkedAt)
      edge = edge._nextInput
    // It has only just woken, and must wake its inputs to learn whether they have changed.
    if (edge !== undefined && !isAccepted(edge)) return pull(node, settleEarly)
    if (edge === undefined && node._checkedAt !== 0) return
    this._isInTurn = true
    const hasChanged = this._run()
    this._isInTurn = false
    if (hasChanged) propagate(node, isLast)
  }

  /** Runs the function, and tells whether the result is a change. */
  private _run(): boolean {
    const { _node: node, _body: body } = this
    let result: unknown
    let isFailure = false
    node._flags |= NodeFlag.Running
    this._last = this._barrierEdge
    try {
      beginRun(node)
      this._canRead = true
      result = body()
    } catch (error) {
      // An input's failure stays the same failure, so that it is reported once.
      result = this._failures?.find((each) => each._error === error) ?? new Failure(error)
      isFailure = true
    }
    this._canRead = false
    this._failures = undefined
    node._flags &= ~NodeFlag.Running
    if (isUnwinding()) return false
    node._checkedAt = now._version
    this._dropUnread()
    // It woke during its run, so the inputs that it read before that are not linked.
    if (node._flags & NodeFlag.JustWoken) schedule(node)
    return assign(node, result, isFailure)
  }

  private _track(source: Node): void {
    const cycle = this._addInput(source)
    if (cycle === undefined) return
    for (const input of decidingInputs(cycle, this._node)) this._addInput(input)
    throw cycleError(this._operator, cycle)
  }

  /** Makes `source` the next input, and brings it up to date, unless that would close a cycle. */
  private _addInput(source: Node): Edge[] | undefined {
    if (isUnwinding()) throw ABANDONED
    const edge = this._nextEdge(source)
    const context = now._context
    this._canRead = false
    let cycle = this._isInTurn ? pullFirstInput(edge, settleEarly) : pullInput(edge)
    this._canRead = true
    enter(context)
    if (isUnwinding()) throw ABANDONED
    if (cycle === undefined && !acceptInput(edge)) cycle = cycleThrough(edge) ?? [edge]
    if (cycle === undefined) this._last = edge
    return cycle
  }

  /** Puts an edge from `source` after the last that was read: the old one, if it is near. */
  private _nextEdge(source: Node): Edge {
    const next = this._unread()
    if (next?._source === source) return next
    let edge = next?._nextInput
    if (edge?._source === source) next!._nextInput = edge._nextInput
    else {
      edge = new Edge(source, 0)
      edge._target = this._node
    }
    edge._nextInput = next
    this._setUnread(edge)
    return edge
  }

  private _dropUnread(): void {
    let edge = this._unread()
    if (edge !== undefined) this._setUnread(undefined)
    for (; edge !== undefined; edge = edge._nextInput) disconnect(edge)
  }

  private _unread(): Edge | undefined {
    return this._last === undefined ? this._node._inputs : this._last._nextInput
  }

  private _setUnread(edge: Edge | undefined): void {
    if (this._last === undefined) this._node._inputs = edge
    else this._last._nextInput = edge
  }
}
