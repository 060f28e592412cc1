import { anything, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { AnyValue, Behavior, EventStream } from '../define/types.js'
import { state } from '../parts/state.js'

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
