import { isEventStream, startsWith, type EventStream, type Stop } from '@pikelet/core'
import { curried, wrongArgument } from '@pikelet/core/extend'
import type { Child } from './children.js'
import { insertDom, type Place } from './insertDom.js'

/**
 * Shows the latest event of `stream` at a place, as `insertDomB` does. A target to be replaced
 * stays until the first event.
 *
 * @example
 * const status = P()
 * const messages = receiverE<string>()
 * insertDomE({ end: status }, messages)
 * sendEvent('Saved', messages)
 * status.textContent // => 'Saved'
 * @category Mounting
 */
export const insertDomE: {
  (place: Place, stream: EventStream<Child>): Stop
  (place: Place): (stream: EventStream<Child>) => Stop
} = /* @__PURE__ */ curried(2, (where: Place, stream: EventStream<Child>): Stop =>
  insertDom('insertDomE', where, (replaced) => {
    if (!isEventStream(stream)) throw wrongArgument('insertDomE', 'an EventStream', stream)
    return startsWith<Child>(replaced)(stream)
  }),
)
