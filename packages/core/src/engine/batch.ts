// Several sends as one step (law 5).

import { assign, change, propagate } from './behavior.js'
import { throwAfter } from './errors.js'
import type { Node } from './node.js'
import { now } from './now.js'
import { currentBatch, type Job, send, setBatch } from './scheduler.js'

/** Runs `body`, and then all the sends that it made as one step. */
export function runBatch<A>(body: () => A): A {
  if (currentBatch()) return body()
  const jobs: Job[] = []
  let result: A
  setBatch(jobs)
  try {
    result = body()
  } catch (error) {
    throwAfter(error, () => commit(jobs))
  }
  commit(jobs)
  return result
}

function commit(jobs: Job[]): void {
  setBatch(undefined)
  if (jobs.length) send(fireAll, jobs[0]!._node, jobs)
}

/** Fires several jobs in one step. */
export function fireAll(_: Node, batch: unknown): void {
  const jobs = batch as Job[]
  const step = now._step
  // Every atom takes its last write before anything hears of one, so each changes at most once.
  for (let at = jobs.length; at--;) {
    const { _fire: fire, _node: atom, _value: value } = jobs[at]!
    if (fire !== change || atom._checkedAt === step) continue
    atom._checkedAt = step
    assign(atom, value, false)
  }
  for (const { _fire: fire, _node: node, _value: value } of jobs) {
    if (fire !== change) fire(node, value)
    else if (node._changedAt > node._checkedAt) {
      node._checkedAt = node._changedAt
      propagate(node)
    }
  }
}
