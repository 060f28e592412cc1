// Steps that go ahead of the sends in line: values that a source has ready (law 11), and feedback.

import { fireAll } from './batch.js'
import { defer } from './clock.js'
import { Phase } from './flags.js'
import type { Cleanup, Node } from './node.js'
import { beginStep, noteWork, now } from './now.js'
import {
  acceptsSend,
  currentGeneration,
  type Fire,
  hasWaitingSends,
  isInStep,
  type Job,
  job,
  send,
  setPriority,
} from './scheduler.js'

/** A source with values ready. Its job runs again and again, until it is cancelled. */
interface ReadySource {
  readonly _job: Job
  _isCancelled: boolean
  /** No send was waiting when it began, so later ones can go between its values and stay in order. */
  _yields: boolean
}

/** The sources that began in the latest step, oldest first. */
const begun: ReadySource[] = []
/** The top one runs. Those below caused it, and go on when it is done. */
const stack: ReadySource[] = []
/** The streams whose ready values must come before any event that reaches them from upstream. */
const prefixes = /* @__PURE__ */ new Map<Node, ReadySource>()

let feedback: Job | undefined

/**
 * Calls `fire` in one step after another, until the result is called. If these steps are a prefix
 * to what `node` passes on, they also go ahead of any step that could reach it.
 */
export function fireReady(node: Node, fire: Fire, isPrefix?: boolean): Cleanup {
  const source: ReadySource = {
    _job: job(fire, node, undefined, currentGeneration()),
    _isCancelled: false,
    _yields: true,
  }
  const begin = (): void => {
    begun.push(source)
    setPriority(nextJob)
  }
  if (isInStep()) begin()
  else defer(() => source._isCancelled || send(begin))
  if (isPrefix) {
    prefixes.set(node, source)
    setPriority(nextJob)
  }
  return () => {
    source._isCancelled = true
    noteWork()
    if (isPrefix) prefixes.delete(node)
  }
}

/** Fires `node` in the very next step, together with all the other feedback of this one. */
export function feedBack(fire: Fire, node: Node, value?: unknown): void {
  if (!acceptsSend((feedback?._value as Job[] | undefined)?.length)) return
  const generation = currentGeneration() + 1
  feedback ??= job(fireAll, node, [], generation)
  ;(feedback._value as Job[]).push(job(fire, node, value, generation))
  setPriority(nextJob)
}

/**
 * For a ready source that has just fired. If that left nothing to do and no send is waiting, its
 * next value would be the next step anyway, so this begins that step at once.
 */
export function beginNextReadyStep(): boolean {
  if (now._phase & Phase.HasWork || hasWaitingSends()) return false
  beginStep()
  return true
}

function nextJob(waiting: Job | undefined): Job | undefined {
  const fedBack = feedback
  feedback = undefined
  if (fedBack) return fedBack

  let next = nextReady(waiting)
  const due = next ?? waiting
  if (due && prefixes.size) {
    for (const prefix of prefixesReachedBy(due)) begun.push(prefix)
    next = nextReady(waiting)
  }
  if (!stack.length && !prefixes.size) setPriority(undefined)
  return next
}

function nextReady(waiting: Job | undefined): Job | undefined {
  while (stack.at(-1)?._isCancelled) stack.pop()
  for (let source; (source = begun.pop());) {
    source._yields = !waiting
    if (!source._isCancelled) stack.push(source)
  }
  const top = stack.at(-1)
  return top?._yields && waiting ? undefined : top?._job
}

/** The prefixes that lie downstream of what `due` fires, furthest first. */
function prefixesReachedBy(due: Job): ReadySource[] {
  const fired = due._fire === fireAll ? (due._value as Job[]) : [due]
  const nodes = new Set(fired.flatMap((each) => each._node ?? []))
  for (const node of nodes)
    for (let edge = node._outputs; edge; edge = edge._nextOutput)
      if (edge._target) nodes.add(edge._target)
  return [...nodes].sort((a, b) => b._rank - a._rank).flatMap((node) => prefixes.get(node) ?? [])
}
