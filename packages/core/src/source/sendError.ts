import { aReceiver } from '../define/checks.js'
import type { Receiver } from '../define/types.js'
import { send } from '../engine/scheduler.js'
import { fireError } from '../parts/fire.js'

/**
 * Fires an error on a receiver. The receiver stays open.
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
