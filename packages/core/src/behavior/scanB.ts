import { aFunction, anything, aStream, type Fn } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { Behavior, EventStream } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { beginRun } from '../engine/now.js'
import { type Rule, state } from '../parts/state.js'

export const ruleOf = (source: Node, f: Fn): Rule => [
  source,
  (accumulator, event, node) => {
    beginRun(node)
    return f(accumulator, event)
  },
]

/**
 * Accumulates a stream's events into a Behavior, starting from `initial`. As in `reduce`, `f` gets
 * the accumulator first and the event second.
 *
 * To start from an empty array, give it a type:
 * `scanB([] as string[], (all, name) => [...all, name])`.
 *
 * The result is state: it keeps updating until its scope closes, even with no observer.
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
