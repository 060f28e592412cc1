import { record } from '../define/record.js'
import type { Receiver } from '../define/types.js'
import { send } from '../engine/scheduler.js'
import { source } from '../nodes/stream.js'
import { fireEvent } from '../parts/fire.js'

/**
 * Makes a receiver: a stream that fires whatever you send to it with `sendEvent`. It is how
 * imperative code feeds events in.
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
