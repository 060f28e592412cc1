import { wrongArgument } from '../define/checks.js'
import type { Observable } from '../define/types.js'
import { addCleanup } from '../engine/cleanup.js'
import { microtask } from '../engine/clock.js'
import { Failure } from '../engine/errors.js'
import { Kind, Trace } from '../engine/flags.js'
import { now, setWatcher } from '../engine/now.js'
import { currentGeneration, isInStep } from '../engine/scheduler.js'
import { currentOwner } from '../engine/scope.js'
import { type Stop, stopOf } from '../engine/stop.js'
import type { GraphPart } from './graphView.js'

/**
 * Something that the engine does, as `watchGraph` tells of it.
 *
 * @category Extending
 */
export type GraphEvent = {
  /** A number that grows with each step. Between steps, it is that of the last one. */
  readonly step: number
  readonly isInStep: boolean
  /** How many sends, each made during the step of the one before, led to this step. */
  readonly generation: number
} & (
  | {
      /** A stream fires or ends, or a Behavior is about to take a new value. */
      readonly _tag: 'Value' | 'End' | 'Change'
      readonly node: GraphPart<'node'>
      readonly value: unknown
    }
  | {
      /** A node fires an error event, or a Behavior is about to fail. */
      readonly _tag: 'Error' | 'Failure'
      readonly node: GraphPart<'node'>
      readonly value: unknown
      /** It is the same at every node that this error passes through. */
      readonly failure: GraphPart<'failure'>
    }
  | {
      readonly _tag: 'Made'
      readonly node: GraphPart<'node'>
      /** It is not frozen yet. */
      readonly observable: Observable<unknown>
      /** The node whose function is making it. */
      readonly owner: GraphPart<'node'> | undefined
    }
  | { readonly _tag: 'Observed'; readonly observer: GraphPart<'observer'> }
  | {
      /** No handler took an error, so it is about to be reported (law 22). */
      readonly _tag: 'Reported'
      readonly value: unknown
      readonly failure: GraphPart<'failure'>
    }
)

type Listener = (event: GraphEvent) => void

let listeners: ReadonlyArray<{ readonly _listener: Listener }> = []

function detailsOf(what: Kind | Trace, subject: unknown, detail: unknown): object {
  switch (what) {
    case Kind.Next:
      return { _tag: 'Value', node: subject, value: detail }
    case Kind.End:
      return { _tag: 'End', node: subject, value: undefined }
    case Kind.Error:
      return { _tag: 'Error', node: subject, value: (detail as Failure)._error, failure: detail }
    case Kind.Change:
      return isFailure(detail)
        ? { _tag: 'Failure', node: subject, value: detail._error, failure: detail }
        : { _tag: 'Change', node: subject, value: detail }
    case Trace.RecordMade:
      return { _tag: 'Made', node: subject, observable: detail, owner: currentOwner() }
    case Trace.ObserverAdded:
      return { _tag: 'Observed', observer: subject }
    case Trace.ErrorReported:
      return { _tag: 'Reported', value: (subject as Failure)._error, failure: subject }
  }
}

/** `instanceof` throws for a revoked proxy, which is a value like any other (law 2). */
function isFailure(value: unknown): value is Failure {
  try {
    return value instanceof Failure
  } catch {
    return false
  }
}

function tell(what: Kind | Trace, subject: unknown, detail?: unknown): void {
  const event = detailsOf(what, subject, detail) as Record<string, unknown>
  event.step = now._step
  event.isInStep = isInStep()
  event.generation = currentGeneration()
  for (const { _listener: listener } of listeners) {
    try {
      listener(event as GraphEvent)
    } catch (error) {
      // The step must go on as if nobody were watching.
      microtask(() => {
        throw error
      })
    }
  }
}

/**
 * Tells `listener` of everything that the engine does, until the result is called. It is called in
 * the middle of steps, so it may use `graphView`, but must not send, observe or call `valueNow`.
 * What it throws is thrown again from a microtask.
 *
 * @example
 * const count = atomB(1)
 * const seen: string[] = []
 * const stop = watchGraph((event) => seen.push(event._tag))
 * setB(2, count)
 * stop()
 * seen // => ['Change']
 * @category Extending
 */
export function watchGraph(listener: (event: GraphEvent) => void): Stop {
  if (typeof listener !== 'function') throw wrongArgument('watchGraph', 'a function', listener)
  const entry = { _listener: listener }
  listeners = [...listeners, entry]
  setWatcher(tell)
  return stopOf(
    addCleanup(() => {
      listeners = listeners.filter((each) => each !== entry)
      if (!listeners.length) setWatcher(undefined)
    }),
  )
}
