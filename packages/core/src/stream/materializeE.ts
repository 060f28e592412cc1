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

/** A stage that hears everything as data, and ends with its source. */
export const hearingAll = (source: Node, onEvent: Handler<StreamEvent<unknown>>): Node =>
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
 * Fires each value, each error and the end as data, and then ends. The errors count as handled.
 *
 * @example
 * await toArrayPromise(materializeE(oneE(1))) // => [{ _tag: 'Next', value: 1 }, { _tag: 'End' }]
 * @category Events as data
 */
export const materializeE: <A>(source: EventStream<A>) => EventStream<StreamEvent<A>> =
  /* @__PURE__ */ curry1('materializeE', aStream, (source) => hearingAll(source, emit))
