import { aBehavior } from '../define/checks.js'
import type { BehaviorOperator } from '../define/signatures.js'
import type { Behavior } from '../define/types.js'
import { failureOf, read } from '../engine/behavior.js'
import { noop } from '../engine/node.js'
import { passError } from '../engine/stream.js'
import { constant, customDerived, refreshAfterInbox } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'
import { input } from '../nodes/stream.js'
import { labelled, print } from '../parts/print.js'

/**
 * Passes a Behavior through unchanged, and writes each value and failure to the console. It is not
 * an observer, so it writes nothing until something needs its value, and it does not handle errors.
 * The label is optional.
 *
 * @example
 * const doubled = pipe(atomB(1), traceB('before'), mapB((n) => n * 2))
 * valueNow(doubled) // => 2
 * @category Side effects
 */
export const traceB: BehaviorOperator<[label: string]> & (<A>(source: Behavior<A>) => Behavior<A>) =
  /* @__PURE__ */ labelled('traceB', aBehavior, (label, source) => {
    // Passes the source's error events on to the observers of the result (law 21).
    const errors = input(source, noop, noop, (node, failure) => {
      print(label, '<error>', failure._error)
      passError(node, failure)
    })
    const trace = (): unknown => {
      const failure = failureOf(source)
      if (!failure) print(label, source._value)
      else if (!failure._isUnresolved) print(label, '<error>', failure._error)
      return read(source)
    }
    // A derived Behavior's function is skipped if its first input has failed. A constant comes
    // first, so that `trace` also runs for failures.
    return customDerived([watch(constant(undefined)), errors], trace, refreshAfterInbox)
  })
