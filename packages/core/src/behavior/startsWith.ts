import { anything, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { AnyValue, Behavior, EventStream } from '../define/types.js'
import { state } from '../parts/state.js'

/**
 * Turns a stream into a Behavior that holds its latest event, or `initial` until there is one.
 *
 * The result is state: it keeps updating until its scope closes, even with no observer.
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
