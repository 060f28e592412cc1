// Observers wait here until the graph has settled (law 3).

import type { Kind } from './flags.js'
import { noteWork } from './now.js'

export interface Callee {
  /** It must not throw. */
  _call(kind: Kind, payload: unknown): void
}

/** Three entries a call: the callee, the kind and the payload. The array is reused. */
const entries: unknown[] = []
/** The calls that wait lie between these. Those before belong to a `runCalls` that is under way. */
const waiting = { _start: 0, _end: 0 }

export const areCallsWaiting = (): boolean => waiting._end > waiting._start

export function callLater(callee: Callee, kind: Kind, payload?: unknown): void {
  const at = waiting._end
  entries[at] = callee
  entries[at + 1] = kind
  entries[at + 2] = payload
  waiting._end = at + 3
  noteWork()
}

/** Makes the waiting calls. If one of them adds an observer, that gets a nested `runCalls`. */
export function runCalls(): void {
  const { _start: start, _end: end } = waiting
  waiting._start = end
  for (let at = start; at < end; at += 3) {
    const callee = entries[at] as Callee
    const payload = entries[at + 2]
    entries[at] = entries[at + 2] = undefined
    callee._call(entries[at + 1] as Kind, payload)
  }
  waiting._start = waiting._end = start
  // A rare, huge step must not leave a huge array behind.
  if (start === 0 && end > 100_000) entries.length = 0
}
