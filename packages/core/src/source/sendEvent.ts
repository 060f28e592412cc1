import { aReceiver } from '../define/checks.js'
import type { Accepts, AnyValue, EventStream, Receiver } from '../define/types.js'
import { send } from '../engine/scheduler.js'
import { fireEvent } from '../parts/fire.js'

/**
 * Fires `value` on a receiver, as one step. From outside a step, that step has finished when this
 * returns; from inside one, it comes later. A receiver that has ended ignores it.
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

/** Apart from `sendEvent`, because V8 would allocate for this closure in each of its calls. */
const sending = (value: unknown) => (receiver: Receiver<unknown>) => sendEvent(value, receiver)
