import { nodeOf } from '../define/record.js'
import { isReceiver } from '../inspect/isReceiver.js'

/**
 * The function that sends an event to `target`, if that is a receiver. Code that merely accepts
 * receivers can use this without bringing `sendEvent`, and all of streams, into a bundle.
 *
 * @example
 * const asHandler = (target: unknown) => senderOf(target) ?? target
 * typeof asHandler(receiverE()) // => 'function'
 * @category Extending
 */
export const senderOf = (target: unknown): ((event: unknown) => void) | undefined =>
  isReceiver(target) ? nodeOf(target)!._writer!._write : undefined
