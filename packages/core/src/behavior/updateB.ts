import { aFunction, aPairOf, aStream } from '../define/checks.js'
import { record } from '../define/record.js'
import type { Behavior, EventStream } from '../define/types.js'
import { state } from '../parts/state.js'
import { ruleOf } from './scanB.js'

/**
 * State that several streams change, each by its own rule. Rules whose streams fire in the same
 * step apply in the order given.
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
