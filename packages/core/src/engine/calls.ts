// Observers wait here until the graph has settled (law 3).

import type { Kind } from './flags.js'
import { noteWork } from './now.js'

export interface Callee {
  /** It must not throw. */
  _call(kind: Kind, payload: unknown): void
}

/** Three entries a call: the callee, the kind and the payload. */
const entries: unknown[] = []

const calls = {
  /** The entries before this belong to a `runCalls` that is under way. */
  _start: 0,
  _end: 0,
}

export function callLater(callee: Callee, kind: Kind, payload?: unknown): void {
  const at = calls._end
  entries[at] = callee
  entries[at + 1] = kind
  entries[at + 2] = payload
  calls._end = at + 3
  noteWork()
}

/** Makes the waiting calls. If one of them adds an observer, that gets a nested `runCalls`. */
export function runCalls(): void {
  const start = calls._start
  try {
    for (let at = start; at < calls._end; at += 3) {
      const callee = entries[at] as Callee | undefined
      const payload = entries[at + 2]
      entries[at] = entries[at + 2] = undefined
      calls._start = calls._end
      callee?._call(entries[at + 1] as Kind, payload)
    }
    calls._end = start
  } finally {
    calls._start = start
  }
  // The array is reused, but not one that a rare, huge step has left.
  if (start === 0 && entries.length > 100_000) entries.length = 0
}

