// Where the engine is at this moment. Any module may read it, and only these functions write it.

import { Kind, Phase, type Trace } from './flags.js'
import type { Node } from './node.js'
import type { Observer } from './observer.js'
import type { Scope } from './scope.js'

/** A scope, or a node whose function is running, or nothing for the program. */
export type Context = Scope | Node | undefined

/**
 * The one way for a tool to see what the engine does. It must not throw, or change the graph.
 *
 * | `what`                      | `subject`    | `detail`                        |
 * | --------------------------- | ------------ | ------------------------------- |
 * | `Next`, `Error`, `End`      | the node     | the value, or the `Failure`     |
 * | `Change`, before it is made | the node     | the new value, or the `Failure` |
 * | `RecordMade`                | the node     | the record, not yet frozen      |
 * | `ObserverAdded`             | the observer |                                 |
 * | `ErrorReported`             | the failure  |                                 |
 */
export type Watcher = (what: Kind | Trace, subject: unknown, detail?: unknown) => void

interface State {
  _phase: number
  /**
   * A counter that orders all changes. A Behavior is stale when the `_changedAt` of one of its
   * inputs is later than its own `_checkedAt`.
   */
  _version: number
  /** The version at which the latest step began, which serves as that step's number. */
  _step: number
  /** What is made now belongs to this. */
  _context: Context
  /** An exported variable would bundle smaller, but is slower to read from another module. */
  _watcher?: Watcher | undefined
}

const state: State = { _phase: 0, _version: 1, _step: 1, _context: undefined }

export const now: Readonly<State> = state

export const isSettling = (): boolean => (state._phase & Phase.Settling) !== 0

export function setPhase(phase: number): void {
  state._phase = phase
}

export function noteWork(): void {
  state._phase |= Phase.HasWork | Phase.MustWait
}

export const nextVersion = (): number => ++state._version

export function nextStep(): void {
  state._step = ++state._version
}

export function beginStep(): void {
  state._phase = Phase.Busy | Phase.InStep | Phase.Settling
  state._step = ++state._version
  state._context = undefined
}

export function enter(context?: Context): void {
  state._context = context
}

/** Call before each run of a user's function. It closes the scope of the previous run (law 17). */
export function beginRun(node: Node): void {
  if (node._owned !== undefined) takeRunScope(node)?._stop()
  state._context = node
}

/** Takes over the scope of the run that has just finished, so that the next run leaves it open. */
export function takeRunScope(node: Node): Scope | undefined {
  const scope = node._owned?._scope
  if (scope) node._owned!._scope = undefined
  return scope
}

/** For an observer that is the last work of its step. The graph has settled, so it need not wait. */
export function callNow(observer: Observer, value: unknown): void {
  state._phase &= ~Phase.Settling
  observer._call(Kind.Next, value)
}

export function setWatcher(watcher: Watcher | undefined): void {
  state._watcher = watcher
}
