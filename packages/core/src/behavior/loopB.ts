import { aFunction, anything, resultOf } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import { record } from '../define/record.js'
import type { Behavior } from '../define/types.js'
import { change } from '../engine/behavior.js'
import { keepAwake } from '../engine/observer.js'
import { feedBack } from '../engine/ready.js'
import { derived, variable } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'

/**
 * Defines a Behavior in terms of its own previous value. `f` gets a Behavior that starts as
 * `initial`, and that takes on each value of the result one step later.
 *
 * The result is state: it keeps updating until its scope closes, even with no observer.
 *
 * @example
 * const deposits = receiverE<number>()
 * const balance = loopB(0, (before) =>
 *   pipe(deposits, snapshotWithE((amount, sum) => sum + amount, before), startsWith(0)),
 * )
 * sendEvent(5, deposits)
 * sendEvent(5, deposits)
 * valueNow(balance) // => 10
 * @category Feedback
 */
export const loopB: {
  <A>(initial: A): (f: (previous: Behavior<A>) => Behavior<A>) => Behavior<A>
  <A>(initial: A, f: (previous: Behavior<A>) => Behavior<A>): Behavior<A>
} = /* @__PURE__ */ curry2('loopB', anything, aFunction, (initial, f) => {
  const back = variable(initial)
  const result = resultOf('loopB', 'Behavior', f(record(back, ['previous'])))
  return keepAwake(
    derived([watch(result)], (value) => {
      if (!Object.is(value, back._value)) feedBack(change, back, value)
      return value
    }),
  )
})
