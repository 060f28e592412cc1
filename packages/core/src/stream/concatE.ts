import { aStream } from '../define/checks.js'
import { variadic } from '../define/curry.js'
import type { EventStream, ValueOf } from '../define/types.js'
import { whileAwake } from '../engine/lifecycle.js'
import { end } from '../engine/stream.js'
import { nothing } from '../parts/ready.js'
import { relay } from '../parts/relay.js'

/**
 * Fires the events of each stream until it ends, and only then wakes the next. What a later stream
 * fires before its turn is missed.
 *
 * @example
 * await toArrayPromise(concatE(laterE(5, 'first'), oneE('second'))) // => ['first', 'second']
 * @category Combining
 */
export const concatE: <Streams extends ReadonlyArray<EventStream<unknown>>>(
  ...streams: Streams
) => EventStream<ValueOf<Streams[number]>> = /* @__PURE__ */ variadic(
  'concatE',
  aStream,
  (streams) => {
    const last = streams.length - 1
    let at = 0
    // Waiting to be told of an end that is past would lose the next stream's events meanwhile.
    const skipEnded = (): void => {
      if (at >= last || !streams[at]!._ended) return
      while (at < last && streams[at]!._ended) at++
      follow(streams[at]!)
    }
    const [node, follow] = relay('concatE', streams[0] ?? nothing(), () =>
      at < last ? skipEnded() : end(node),
    )
    return whileAwake(node, skipEnded)
  },
)
