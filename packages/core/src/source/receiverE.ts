import { aReceiver } from '../define/checks.js'
import { record } from '../define/record.js'
import type { Accepts, AnyValue, EventStream, Receiver } from '../define/types.js'
import { report } from '../engine/errors.js'
import { type Fire, send } from '../engine/scheduler.js'
import { emit, end, fail } from '../engine/stream.js'
import { source } from '../nodes/stream.js'

const fireEvent: Fire = (node, value, last) => {
  if (node._ended === undefined) emit(node, value, last)
}

export const fireError: Fire = (node, error) => (node._ended ? report(error) : fail(node, error))

/**
 * A stream that fires what is sent to it: the way in for imperative code.
 *
 * @example
 * const names = receiverE<string>()
 * const latest = pipe(names, startsWith('nobody'))
 * sendEvent('somebody', names)
 * valueNow(latest) // => 'somebody'
 * @category Sending
 */
export function receiverE<A = unknown>(): Receiver<A> {
  const node = source()
  node._writer = { _write: (value) => void send(fireEvent, node, value) }
  return record(node, ['receiverE'])
}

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
  if (arguments.length < 2) return (later: Receiver<unknown>) => sendEvent(value, later)
  send(fireEvent, aReceiver(receiver, 'sendEvent'), value)
  return undefined
}

/**
 * Fires an error on a receiver. That does not end it.
 *
 * @example
 * const numbers = receiverE<number>()
 * pipe(numbers, onError((error) => console.error(error)))
 * sendError(new Error('no number'), numbers)
 * @category Sending
 */
export function sendError(error: unknown): <A>(receiver: Receiver<A>) => void
export function sendError<A>(error: unknown, receiver: Receiver<A>): void
export function sendError(error: unknown, receiver?: unknown): unknown {
  if (arguments.length < 2) return (later: Receiver<unknown>) => sendError(error, later)
  send(fireError, aReceiver(receiver, 'sendError'), error)
  return undefined
}

/**
 * Ends a receiver, for good.
 *
 * @example
 * const numbers = receiverE<number>()
 * const all = toArrayPromise(numbers)
 * sendEvent(1, numbers)
 * sendEnd(numbers)
 * await all // => [1]
 * @category Sending
 */
export function sendEnd<A>(receiver: Receiver<A>): void {
  send(end, aReceiver(receiver, 'sendEnd'))
}
