import { nodeOf } from '../define/record.js'
import { isReceiver } from '../inspect/isReceiver.js'

/**
 * Gives the function that sends an event to `target`, or `undefined` if `target` is not a receiver.
 * Code that only accepts receivers can use it to keep `sendEvent`, and the code for streams, out of
 * a bundle.
 *
 * @example
 * const asHandler = (target: unknown) => senderOf(target) ?? target
 * typeof asHandler(receiverE()) // => 'function'
 * @category Extending
 */
export const senderOf = (target: unknown): ((event: unknown) => void) | undefined =>
  isReceiver(target) ? nodeOf(target)!._writer!._write : undefined
