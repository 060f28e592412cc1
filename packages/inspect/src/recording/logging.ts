// Makes an observable readable in the console.

import type { Observable } from '@pikelet/core'
import { graphView } from '@pikelet/core/extend'
import { callText } from '../text/call.js'
import { looksObservable, preview } from '../text/preview.js'
import type { NodeFacts } from '../parts.js'

function stateText(facts: NodeFacts): string {
  if (!facts.isBehavior) return facts.hasEnded ? 'ended' : facts.isAwake ? 'awake' : 'asleep'
  // To learn the value of a sleeping one, we would have to run its function.
  if (facts.isComputed && !facts.isAwake) return 'asleep'
  return `${facts.failure ? 'failed with' : '='} ${preview(facts.value)}`
}

/** As in `Behavior total (liftB) = 3`. */
function observableText(observable: Observable<unknown>): string {
  const facts = graphView.node(graphView.nodeOf(observable))
  const call = callText(observable)
  const label = facts.name === undefined ? call : `${facts.name} (${call})`
  return `${observable._tag} ${label} ${stateText(facts)}`
}

function inspectThis(this: Observable<unknown>): string {
  return observableText(this)
}

/** Has Node show a new record as text wherever it appears, even inside another value. */
export function addNodeInspection(observable: Observable<unknown>): void {
  Object.defineProperty(observable, Symbol.for('nodejs.util.inspect.custom'), {
    value: inspectThis,
  })
}

function readable(argument: unknown): unknown {
  try {
    return looksObservable(argument) ? observableText(argument) : argument
  } catch {
    // A revoked proxy is the console's business.
    return argument
  }
}

/**
 * Has `console.log` show its arguments that are observables as text, until the result is called.
 * Browsers have no hook for this, and a record made before inspecting began is frozen already.
 */
export function wrapConsoleLog(): () => void {
  const original = console.log
  let isActive = true
  const log = (...args: unknown[]): void => {
    const shown = isActive ? args.map(readable) : args
    // A percent sign in our text must not be taken for a format.
    const isFormat = !Object.is(shown[0], args[0]) && (shown[0] as string).includes('%')
    original.apply(console, isFormat ? ['%s', ...shown] : shown)
  }
  console.log = log
  return () => {
    isActive = false
    // Someone else may have wrapped ours in turn.
    if (console.log === log) console.log = original
  }
}
