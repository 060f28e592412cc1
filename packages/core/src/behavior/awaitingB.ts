import { aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Behavior, EventStream } from '../define/types.js'
import { state } from '../parts/state.js'

/**
 * A Behavior that is true from each event of the source until the next event of `response`. Use it
 * to show that a request is in progress.
 *
 * An error does not count as a response. To make it count, pass the responses through `attemptE`.
 *
 * The result is state: it keeps updating until its scope closes, even with no observer.
 *
 * @example
 * const requests = receiverE<string>()
 * const busy = pipe(requests, awaitingB(pipe(requests, delayE(100))))
 * sendEvent('/todos', requests)
 * valueNow(busy) // => true
 * @category State
 */
export const awaitingB: {
  (response: EventStream<unknown>): (source: EventStream<unknown>) => Behavior<boolean>
  (response: EventStream<unknown>, source: EventStream<unknown>): Behavior<boolean>
} = /* @__PURE__ */ curry2('awaitingB', aStream, aStream, (response, source) =>
  state(false, [
    [source, () => true],
    [response, () => false],
  ]),
)
