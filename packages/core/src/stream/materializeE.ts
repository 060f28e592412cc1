import { aStream } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { handle } from '../engine/errors.js'
import type { Handler, Node } from '../engine/node.js'
import { attempt, emit, end } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'
import type { StreamEvent } from '../parts/streamEvent.js'
import { endEvent } from './endEvent.js'
import { errorEvent } from './errorEvent.js'
import { nextEvent } from './nextEvent.js'

/** Makes a stream that calls `onEvent` with each value, error and end, and ends with its source. */
export const onEachEvent = (source: Node, onEvent: Handler<StreamEvent<unknown>>): Node =>
  stage(
    source,
    (node, value) => onEvent(node, nextEvent(value)),
    (node) => {
      attempt(node, () => onEvent(node, endEvent))
      end(node)
    },
    (node, failure) => onEvent(node, errorEvent(handle(failure))),
  )

/**
 * Turns each value, each error and the end into a `StreamEvent` object, and fires those as values.
 * It ends with its source. The errors count as handled.
 *
 * @example
 * await toArrayPromise(materializeE(oneE(1))) // => [{ _tag: 'Next', value: 1 }, { _tag: 'End' }]
 * @category Events as data
 */
export const materializeE: <A>(source: EventStream<A>) => EventStream<StreamEvent<A>> =
  /* @__PURE__ */ curry1('materializeE', aStream, (source) => onEachEvent(source, emit))
