import { anObservable, wrongArgument } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import { isStream, record } from '../define/record.js'
import type { Behavior, EventStream, Observable, ValueOf } from '../define/types.js'
import { failureOf, read } from '../engine/behavior.js'
import { whileAwake } from '../engine/lifecycle.js'
import { type Node, noop } from '../engine/node.js'
import { schedule } from '../engine/queue.js'
import { emit, fail, readInbox } from '../engine/stream.js'
import { isEventStream } from '../inspect/isEventStream.js'
import { isObservable } from '../inspect/isObservable.js'
import { input, join } from '../nodes/stream.js'
import { flatten } from '../parts/flatten.js'
import { single } from '../parts/ready.js'

/**
 * Fires the events of the latest stream that a stream has fired, or of the stream that a Behavior
 * holds. It listens to a Behavior's stream from the moment that it wakes. In the step of a switch,
 * it drops the events of both the old stream and the new one.
 *
 * @example
 * await toArrayPromise(switchE(fromArrayE([oneE(1), oneE(2)]))) // => [1, 2]
 * @example
 * const [keys, clicks] = [receiverE<string>(), receiverE<string>()]
 * const device = atomB<EventStream<string>>(keys)
 * const latest = pipe(device, switchE, startsWith('none'))
 * sendEvent('key', keys)
 * setB(clicks, device)
 * sendEvent('ignored', keys)
 * valueNow(latest) // => 'key'
 * @category Switching
 */
export const switchE: <O extends Observable<unknown>>(
  source: EventStream<O> | Behavior<O & EventStream<unknown>>,
) => EventStream<ValueOf<O>> = /* @__PURE__ */ curry1('switchE', aSourceOfStreams, (source) =>
  isStream(source) ? flatten('switchE', 1, 'replace', asInner, source) : followHeld(source),
)

/**
 * An atom, a constant or state already has its value, so a wrong one can be refused at the call.
 */
function aSourceOfStreams(argument: unknown, operator: string): Node {
  const node = anObservable(argument, operator)
  if (!isStream(node) && !node._compute) heldStream(node)
  return node
}

function asInner(event: unknown): unknown {
  if (isObservable(event)) return event
  throw wrongArgument('switchE', 'each event to be an EventStream', event)
}

function heldStream(behavior: Node): unknown {
  const held = read(behavior)
  if (isEventStream(held)) return held
  throw wrongArgument('switchE', 'its Behavior to hold an EventStream', held)
}

function followHeld(behavior: Node): Node {
  /** The version of the last change that this stream saw, or 0 before the first. */
  let seenAt = 0

  // This also fires in the step that wakes it, so that the first stream is followed at once.
  const switches = join([input(behavior, noop)], () => {
    readInbox(switches)
    if (seenAt === behavior._changedAt || failureOf(behavior)?._isUnresolved) return
    const isFirst = seenAt === 0
    seenAt = behavior._changedAt
    if (isFirst && switches._outputs) switches._outputs._linkedIn = 0
    emit(switches, isFirst)
  })
  whileAwake(switches, () => {
    seenAt = 0
    schedule(switches)
  })

  const select = (isFirst: unknown): unknown => {
    try {
      return heldStream(behavior)
    } catch (error) {
      if (!isFirst) throw error
      // An observer that is only now connecting would not hear an error in this step.
      return record(single(fail, error), ['errorE', error])
    }
  }
  return flatten('switchE', 1, 'replace', select, switches)
}
