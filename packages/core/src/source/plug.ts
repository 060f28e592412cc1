import { aStream, type Check, wrongArgument } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import { isStream, nodeOf } from '../define/record.js'
import type { Accepts, Atom, EventStream, Receiver } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { observe } from '../engine/observer.js'
import { send } from '../engine/scheduler.js'
import type { Stop } from '../engine/stop.js'
import { fireError } from '../parts/fire.js'

const aReceiverOrAtom: Check<Node> = (argument, operator) => {
  const node = nodeOf(argument)
  if (node?._writer) return node
  throw wrongArgument(operator, 'a Receiver or an Atom as its last argument', argument)
}

/**
 * Forwards a stream's values to a receiver or an atom, each one step later. A receiver gets the
 * stream's errors too. When the stream ends, the forwarding stops but the receiver stays open.
 *
 * @example
 * const all = receiverE<number>()
 * const first = firstToPromise(all)
 * const unplug = plug(oneE(1), all)
 * await first // => 1
 * @category Sending
 */
export const plug: {
  <A>(stream: EventStream<A>): (target: Accepts<A>) => Stop
  <A>(stream: EventStream<NoInfer<A>>, target: Receiver<A> | Atom<A>): Stop
} = /* @__PURE__ */ curry2('plug', aStream, aReceiverOrAtom, (stream, target) =>
  observe(
    stream,
    target._writer!._write,
    isStream(target) ? { error: (error) => send(fireError, target, error) } : undefined,
  ),
)
