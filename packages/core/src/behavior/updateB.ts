import { aFunction, aPairOf, aStream } from '../define/checks.js'
import { record } from '../define/record.js'
import type { Behavior, EventStream } from '../define/types.js'
import { state } from '../parts/state.js'
import { ruleOf } from './scanB.js'

/**
 * Makes a Behavior that several streams update, each with its own function. Each rule is a
 * `[stream, f]` pair, where `f` gets the current value and the event. If several streams fire in
 * one step, their rules apply in the order given.
 *
 * The result is state: it keeps updating until its scope closes, even with no observer.
 *
 * @example
 * const [add, reset] = [receiverE<number>(), receiverE<void>()]
 * const total = updateB(0, [add, (sum, n) => sum + n], [reset, () => 0])
 * sendEvent(5, add)
 * valueNow(total) // => 5
 * @category State
 */
export function updateB<B, Events extends readonly unknown[]>(
  initial: B,
  ...rules: {
    [K in keyof Events]: readonly [
      stream: EventStream<Events[K]>,
      rule: (accumulator: NoInfer<B>, event: Events[K]) => NoInfer<B>,
    ]
  }
): Behavior<B> {
  const aRule = aPairOf(aStream, aFunction)
  const checked = rules.map((rule) => ruleOf(...aRule(rule, 'updateB')))
  return record(state(initial, checked), ['updateB', initial, ...(rules as readonly unknown[])])
}
