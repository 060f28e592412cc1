import { aFunction, anything, aPairOf, aStream, type Fn } from '../define/checks.js'
import { curry2, curry3 } from '../define/curry.js'
import { record } from '../define/record.js'
import type { AnyValue, Behavior, EventStream } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { beginRun } from '../engine/scope.js'
import { type Rule, state } from '../parts/state.js'

/**
 * A Behavior that holds the stream's latest event, and `initial` until there is one. It is state:
 * it misses no event from now until its scope closes, observed or not.
 *
 * @example
 * const names = receiverE<string>()
 * const name = pipe(names, startsWith('nobody'))
 * sendEvent('somebody', names)
 * valueNow(name) // => 'somebody'
 * @category State
 */
export const startsWith: {
  <B extends AnyValue>(initial: B): <A>(source: EventStream<A>) => Behavior<A | B>
  <A, B extends AnyValue>(initial: B, source: EventStream<A>): Behavior<A | B>
} = /* @__PURE__ */ curry2('startsWith', anything, aStream, (initial, source) =>
  state(initial, [[source, (_, event) => event]]),
)

const ruleOf = (source: Node, f: Fn): Rule => [
  source,
  (accumulator, event, node) => {
    beginRun(node)
    return f(accumulator, event)
  },
]

/**
 * State that folds each event into an accumulator. The accumulator comes first, as in `reduce`.
 *
 * @example
 * const amounts = receiverE<number>()
 * const total = pipe(amounts, scanB(0, (sum, amount) => sum + amount))
 * sendEvent(2, amounts)
 * sendEvent(3, amounts)
 * valueNow(total) // => 5
 * @category State
 */
export const scanB: {
  <B>(initial: B): {
    <A>(f: (accumulator: B, event: A) => B): (source: EventStream<A>) => Behavior<B>
    <A>(f: (accumulator: B, event: A) => B, source: EventStream<A>): Behavior<B>
  }
  <A, B>(initial: B, f: (accumulator: B, event: A) => B): (source: EventStream<A>) => Behavior<B>
  <A, B>(initial: B, f: (accumulator: B, event: A) => B, source: EventStream<A>): Behavior<B>
} = /* @__PURE__ */ curry3('scanB', anything, aFunction, aStream, (initial, f, source) =>
  state(initial, [ruleOf(source, f)]),
)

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
