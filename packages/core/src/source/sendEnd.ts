import { aReceiver } from '../define/checks.js'
import type { Receiver } from '../define/types.js'
import { send } from '../engine/scheduler.js'
import { end } from '../engine/stream.js'

/**
 * Ends a receiver permanently.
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
