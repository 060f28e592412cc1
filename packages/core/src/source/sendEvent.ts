import { aReceiver } from '../define/checks.js'
import type { Accepts, AnyValue, EventStream, Receiver } from '../define/types.js'
import { send } from '../engine/scheduler.js'
import { fireEvent } from '../parts/fire.js'

/**
 * Fires a value on a receiver, as one step. If you call it outside a step, that step has finished
 * when it returns. If you call it during a step, the event fires in a later one. A receiver that
 * has ended ignores it.
 *
 * The receiver goes last, so `sendEvent(clicks)` sends nothing and only returns a function. For an
 * event with no value, write `sendEvent(undefined, clicks)`.
 *
 * @example
 * const numbers = receiverE<number>()
 * pipe(numbers, onValue((n) => console.log(n)))
 * sendEvent(1, numbers)
 * @category Sending
 */
export function sendEvent<A extends AnyValue | void>(
  value: A,
): (receiver: EventStream<unknown> & Accepts<A>) => void
export function sendEvent<A>(value: NoInfer<A>, receiver: Receiver<A>): void
export function sendEvent(value: unknown, receiver?: unknown): unknown {
  if (arguments.length < 2) return sending(value)
  send(fireEvent, aReceiver(receiver, 'sendEvent'), value)
  return undefined
}

/**
 * This is outside `sendEvent` because V8 would otherwise allocate for the closure in every call.
 */
const sending = (value: unknown) => (receiver: Receiver<unknown>) => sendEvent(value, receiver)
