// Runs steps, one at a time. A step has three parts: something fires, the graph settles, and
// observers run. A send made meanwhile waits in line, and the outermost call runs it before it
// returns (law 4).

import { isSettling, runCalls, setSettling } from './calls.js'
import { report, reportUnhandled, throwUncaught } from './errors.js'
import { Rank, Trace } from './flags.js'
import { type Cleanup, type Node, noop } from './node.js'
import { isQueueEmpty, runQueue } from './queue.js'
import { currentContext, enter } from './scope.js'
import { nextStep } from './version.js'
import { trace } from './watcher.js'

/** Begins a step. It must not throw. `isLast` says that nothing else will fire in this step. */
export type Fire = (node: Node, value: unknown, isLast?: boolean) => void

/** A step that has yet to run. */
export interface Job {
  readonly _fire: Fire
  readonly _node: Node
  readonly _value: unknown
  /** How many sends lie between it and the occurrence outside that caused it. */
  readonly _generation: number
  _next: Job | undefined
}

/** Offers a step that goes ahead of `waiting`, the first send in line. */
export type Priority = (waiting: Job | undefined) => Job | undefined

const scheduler = {
  _isBusy: false,
  _isInStep: false,
  _generation: 0,
  _first: undefined as Job | undefined,
  _last: undefined as Job | undefined,
  /** How many jobs are in line. It is infinite once endless feedback has been refused. */
  _waiting: 0,
  /** Collects the sends of an open batch. */
  _batch: undefined as Job[] | undefined,
  /** Set only while there may be such a step, so that other programs do not pay for it. */
  _priority: undefined as Priority | undefined,
}

export const isInStep = (): boolean => scheduler._isInStep

export const currentGeneration = (): number => scheduler._generation

export const currentBatch = (): Job[] | undefined => scheduler._batch

export function setBatch(jobs: Job[] | undefined): void {
  scheduler._batch = jobs
}

export function setPriority(priority: Priority | undefined): void {
  scheduler._priority = priority
}

export const job = (fire: Fire, node: Node, value: unknown, generation: number): Job => ({
  _fire: fire,
  _node: node,
  _value: value,
  _generation: generation,
  _next: undefined,
})

/**
 * Whether one more send may be made. Feedback without end gets one error (law 27). The sends that
 * are waiting still run, but any that they make are dropped, or it would only begin again.
 */
export function acceptsSend(): boolean {
  const { _generation: generation, _waiting: waiting } = scheduler
  if (generation < 2 || (generation < 100_000 && waiting < 1_000_000)) return true
  if (waiting === Infinity) return false
  scheduler._waiting = Infinity
  throw new RangeError('Endless feedback: each send causes another')
}

/** Makes `fire` a step: at once if nothing is running, and otherwise later. */
export function send(fire: Cleanup): void
export function send(fire: Fire, node: Node, value?: unknown): void
export function send(fire: Fire, node?: Node, value?: unknown): void {
  if (!scheduler._isBusy && scheduler._batch === undefined && scheduler._priority === undefined)
    outermost(runStep, fire, node!, value)
  else if (acceptsSend()) sendLater(job(fire, node!, value, scheduler._generation + 1))
}

function sendLater(later: Job): void {
  if (scheduler._batch !== undefined) return void scheduler._batch.push(later)
  enqueue(later)
  if (!scheduler._isBusy) transact(noop)
}

export function enqueue(later: Job): void {
  if (scheduler._last) scheduler._last._next = later
  else scheduler._first = later
  scheduler._last = later
  scheduler._waiting++
}

/**
 * Changes the shape of the graph by `change`, in a step or between steps. What that wakes is
 * brought up to date, and what it throws is reported.
 */
export function transact<A = void>(change: (subject: A) => void, subject?: A): void {
  if (scheduler._isBusy) reshape(change, subject as A)
  else outermost(reshape, change, subject as A, undefined)
}

function outermost<F, A, B>(run: (f: F, a: A, b: B) => void, f: F, a: A, b: B): void {
  const context = currentContext()
  scheduler._isBusy = true
  try {
    run(f, a, b)
    reportUnhandled()
    if (scheduler._first !== undefined || scheduler._priority !== undefined) runJobs()
  } finally {
    // Nothing above should throw, but a stack overflow can, and must not stop the engine for good.
    scheduler._isBusy = scheduler._isInStep = false
    scheduler._generation = 0
    setSettling(false)
    enter(context)
  }
  throwUncaught()
}

function reshape<A>(change: (subject: A) => void, subject: A): void {
  const context = currentContext()
  enter()
  try {
    change(subject)
  } catch (error) {
    report(error)
  }
  if (!isSettling()) settle(Rank.Highest)
  enter(context)
}

function runStep(fire: Fire, node: Node, value: unknown): void {
  trace(Trace.StepBegins)
  nextStep()
  enter()
  scheduler._isInStep = true
  setSettling(true)
  fire(node, value, true)
  settle(Rank.Lowest)
  reportUnhandled()
  scheduler._isInStep = false
  trace(Trace.StepEnds)
}

/** Empties the queue, and then calls the observers. Nothing below `settledBelow` can change. */
export function settle(settledBelow: number): void {
  if (!isQueueEmpty()) {
    setSettling(true)
    runQueue(settledBelow)
  }
  runCalls()
}

function runJobs(): void {
  for (let next; (next = scheduler._priority?.(scheduler._first) ?? scheduler._first);) {
    if (next === scheduler._first) {
      if (!(scheduler._first = next._next)) scheduler._last = undefined
      next._next = undefined
      scheduler._waiting--
    }
    scheduler._generation = next._generation
    runStep(next._fire, next._node, next._value)
  }
  scheduler._waiting = 0
}
