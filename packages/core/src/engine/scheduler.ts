// Runs steps, one at a time. A step has three parts: something fires, the graph settles, and
// observers run. A send made meanwhile waits in line, and the outermost call runs it before it
// returns (law 4).

import { runCalls } from './calls.js'
import { report, reportUnhandled, throwUncaught } from './errors.js'
import { Phase, Rank } from './flags.js'
import type { Cleanup, Node } from './node.js'
import { beginStep, enter, noteWork, now, setPhase } from './now.js'
import { runQueue } from './queue.js'

/** Fires the source of a step. It must not throw. `isLast` says that nothing else will fire in this step. */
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

/** Offers a step that goes ahead of `next`, the first send in line. */
export type Priority = (next: Job | undefined) => Job | undefined

let first: Job | undefined
let last: Job | undefined
/** How many jobs are in line. */
let waiting = 0
/** How many were, when the job that is running began. */
let waitingBefore = 0
let hasRefusedFeedback = false
/** That of the job that is running. */
let generation = 0
/** Collects the sends of an open batch. */
let batch: Job[] | undefined
/** Set only while there may be such a step, so that other programs do not pay for it. */
let priority: Priority | undefined

export const isInStep = (): boolean => (now._phase & Phase.InStep) !== 0

export const currentGeneration = (): number => generation

export const hasWaitingSends = (): boolean => first !== undefined

export const currentBatch = (): Job[] | undefined => batch

export function setBatch(jobs: Job[] | undefined): void {
  batch = jobs
}

export function setPriority(next: Priority | undefined): void {
  priority = next
  if (next) noteWork()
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
 * `fedBack` counts the values that wait outside the line, to be fed back together.
 */
export function acceptsSend(fedBack = 0): boolean {
  if (generation < 2) return true
  if (hasRefusedFeedback) return false
  // Feedback that branches would fill memory long before it got deep.
  const isBranching =
    (waitingBefore >= 1_000_000 && waiting > waitingBefore) || fedBack >= 1_000_000
  if (generation < 100_000 && !isBranching) return true
  hasRefusedFeedback = true
  throw new RangeError('Endless feedback: each send causes another')
}

/** Makes `fire` a step: at once if nothing is running, and otherwise later. */
export function send(fire: Cleanup): void
export function send(fire: Fire, node: Node, value?: unknown): void
export function send(fire: Fire, node?: Node, value?: unknown): void {
  if (now._phase !== 0 || batch !== undefined || priority !== undefined)
    return sendLater(fire, node!, value)
  const context = now._context
  try {
    beginStep()
    fire(node!, value, true)
    if (now._phase & Phase.HasWork) finish()
  } finally {
    // Even a stack overflow must not leave the engine busy for good.
    setPhase(0)
    enter(context)
  }
}

function sendLater(fire: Fire, node: Node, value: unknown): void {
  if (!acceptsSend()) return
  const later = job(fire, node, value, generation + 1)
  if (batch !== undefined) batch.push(later)
  else if (now._phase !== 0) enqueue(later)
  else transact(enqueue, later)
}

export function enqueue(later: Job): void {
  last = last ? (last._next = later) : (first = later)
  waiting++
  noteWork()
}

/**
 * Changes the shape of the graph by `change`, in a step or between steps. What that wakes is
 * brought up to date, and what it throws is reported.
 */
export function transact<A = void>(change: (subject: A) => void, subject?: A): void {
  const { _phase: phase, _context: context } = now
  setPhase(phase | Phase.Busy)
  enter()
  try {
    try {
      change(subject as A)
    } catch (error) {
      report(error)
    }
    if ((now._phase & (Phase.HasWork | Phase.Settling)) !== Phase.HasWork) return
    if (phase === 0) finish()
    else settle(Rank.Highest)
  } finally {
    if (phase === 0) setPhase(0)
    enter(context)
  }
}

/** Empties the queue, and then calls the observers. Nothing below `settledBelow` can change. */
export function settle(settledBelow: number): void {
  setPhase(now._phase | Phase.Settling)
  runQueue(settledBelow)
  setPhase(now._phase & ~Phase.Settling)
  runCalls()
}

/** Does all the work that the outermost call has put off, and throws what nothing has handled. */
function finish(): void {
  for (;;) {
    settle(isInStep() ? Rank.Lowest : Rank.Highest)
    reportUnhandled()
    const next = priority?.(first) ?? first
    if (!next) break
    if (next === first) {
      if (!(first = next._next)) last = undefined
      next._next = undefined
      waiting--
    }
    waitingBefore = waiting
    generation = next._generation
    beginStep()
    next._fire(next._node, next._value, true)
  }
  generation = 0
  hasRefusedFeedback = false
  throwUncaught()
}
