// Observers wait here until the graph has settled (law 3).

import type { Kind } from './flags.js'
import { noteWork } from './now.js'

export interface Callee {
  /** It must not throw. */
  _call(kind: Kind, payload: unknown): void
}

/** Three entries a call: the callee, the kind and the payload. */
let calls: unknown[] = []

export function callLater(callee: Callee, kind: Kind, payload?: unknown): void {
  calls.push(callee, kind, payload)
  noteWork()
}

/** Makes the waiting calls. If one of them adds an observer, that gets a nested `runCalls`. */
export function runCalls(): void {
  const due = calls
  if (due.length > 0) calls = []
  for (let at = 0; at < due.length; at += 3)
    (due[at] as Callee)._call(due[at + 1] as Kind, due[at + 2])
}
