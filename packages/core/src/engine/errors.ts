// Makes sure that no error vanishes (law 22).

import { Trace } from './flags.js'
import { enter, noteWork, now } from './now.js'
import type { ErrorHandler } from './scope.js'

/** One thrown or sent error on its way through the graph. Every path shares this object. */
export class Failure {
  /** A handler has had it, or it has been reported. */
  _isHandled = false

  constructor(
    readonly _error: unknown,
    /** Nothing went wrong: a forward reference is not resolved yet, and observers wait for it. */
    readonly _isUnresolved?: boolean,
  ) {}
}

/** These are reported when the step ends, unless a handler has had them by then. */
const pending: Failure[] = []
/** The outermost call throws these. */
const uncaught: unknown[] = []
let handler: ErrorHandler | undefined

export function useErrorHandler(next: ErrorHandler | undefined): void {
  handler = next
}

export function reportUnlessHandled(failure: Failure): void {
  pending.push(failure)
  noteWork()
}

/** For an error that has no stream to travel on, such as one thrown by an observer. */
export function report(error: unknown): void {
  reportUnlessHandled(new Failure(error))
}

/** Gives a failure's error to something that deals with it. */
export function handle(failure: Failure): unknown {
  failure._isHandled = true
  return failure._error
}

export function reportUnhandled(): void {
  if (pending.length === 0) return
  // A handler may cause more, which join this loop.
  for (const failure of pending) {
    if (failure._isHandled) continue
    now._watcher?.(Trace.ErrorReported, failure)
    enter()
    try {
      if (!handler) throw handle(failure)
      handler(handle(failure))
    } catch (error) {
      uncaught.push(error)
    }
  }
  pending.length = 0
}

export function throwUncaught(): void {
  if (uncaught.length > 0) throw together(uncaught.splice(0))
}

/** Throws `error` once `tidy` has run, and with it whatever that throws. */
export function throwAfter(error: unknown, tidy: () => void): never {
  try {
    tidy()
  } catch (later) {
    throw together([error, later])
  }
  throw error
}

const together = (errors: unknown[]): unknown =>
  errors.length > 1 ? new AggregateError(errors, 'Unhandled errors') : errors[0]
