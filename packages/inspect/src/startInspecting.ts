import { isObservable, type Observable, type Stop } from '@pikelet/core'
import { graphView, toStop, wrongArgument } from '@pikelet/core/extend'
import { joinSession } from './recording/session.js'

/**
 * The settings of `startInspecting`.
 *
 * @category Inspecting
 */
export interface InspectOptions {
  /** How many of the latest steps to keep. It is 1,000 unless you say. */
  readonly steps?: number
  /** Observables made earlier, whose graphs `liveGraph` should show even before they do anything. */
  readonly roots?: ReadonlyArray<Observable<unknown>>
  /** Is told where each reported error came from, in place of `console.error`. It must not send. */
  readonly log?: (message: string) => void
}

export const USUAL_STEPS = 1000

function check(options: InspectOptions): void {
  const wrong = (expected: string, got: unknown): TypeError =>
    wrongArgument('startInspecting', expected, got)
  if (typeof options !== 'object' || !options || Array.isArray(options) || isObservable(options))
    throw wrong('options such as { roots: [total] }', options)
  const { steps = USUAL_STEPS, roots = [], log } = options
  if (!Number.isInteger(steps) || steps < 1)
    throw wrong('steps to be a whole number above 0', steps)
  if (!Array.isArray(roots)) throw wrong('roots to be an array of observables', roots)
  for (const root of roots)
    if (!isObservable(root)) throw wrong('each root to be an observable', root)
  if (log !== undefined && typeof log !== 'function') throw wrong('log to be a function', log)
}

/**
 * Records steps for `why` and `liveGraph`, until the result is called. Meanwhile a reported error
 * comes with a line that says where it began, and `console.log` shows an observable as text.
 *
 * It changes no result and wakes nothing. It belongs to no scope. If it is called several times, the
 * callers share one recording, which is released when the last of them stops.
 *
 * @example
 * import { startInspecting, why } from 'pikelet/inspect'
 * const stop = startInspecting({ steps: 100 })
 * const count = atomB(0)
 * setB(1, count)
 * why(count).step // => 1
 * stop()
 * @category Inspecting
 */
export function startInspecting(options: InspectOptions = {}): Stop {
  check(options)
  const user = { steps: options.steps ?? USUAL_STEPS, log: options.log }
  const session = joinSession(user)
  for (const root of options.roots ?? []) session.addRoot(graphView.nodeOf(root))
  return toStop(() => session.leave(user))
}
