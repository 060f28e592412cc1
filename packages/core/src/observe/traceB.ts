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
 * Writes each value and failure of a Behavior to the console as it is passed on. It neither observes
 * nor handles errors, so it writes nothing while nothing needs it. The label may be left out.
 *
 * @example
 * const doubled = pipe(atomB(1), traceB('before'), mapB((n) => n * 2))
 * valueNow(doubled) // => 2
 * @category Side effects
 */
export const traceB: BehaviorOperator<[label: string]> & (<A>(source: Behavior<A>) => Behavior<A>) =
  /* @__PURE__ */ labelled('traceB', aBehavior, (label, source) => {
    // An error event that reaches state goes on to the observers of the result.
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
    // A derived Behavior fails with its first input, so a constant stands in that place.
    return customDerived([watch(constant(undefined)), errors], trace, refreshAfterInbox)
  })
