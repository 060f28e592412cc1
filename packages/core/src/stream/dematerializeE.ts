import { aStream, wrongArgument } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { emit, end, fail } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'
import type { StreamEvent } from '../parts/streamEvent.js'

export function fireStreamEvent(operator: string, node: Node, data: unknown): void {
  const event = data as StreamEvent<unknown> | undefined
  if (event?._tag === 'Next') emit(node, event.value)
  else if (event?._tag === 'Error') fail(node, event.error)
  else if (event?._tag === 'End') end(node)
  else throw wrongArgument(operator, 'a nextEvent, an errorEvent or the endEvent', data)
}

/**
 * Turns a stream of `StreamEvent` objects back into real values, errors and an end. It is the
 * inverse of `materializeE`.
 *
 * @example
 * const script = fromArrayE([nextEvent(1), endEvent, nextEvent(2)])
 * await toArrayPromise(dematerializeE(script)) // => [1]
 * @category Events as data
 */
export const dematerializeE: <A>(source: EventStream<StreamEvent<A>>) => EventStream<A> =
  /* @__PURE__ */ curry1('dematerializeE', aStream, (source) =>
    stage(source, (node, event) => fireStreamEvent('dematerializeE', node, event)),
  )
