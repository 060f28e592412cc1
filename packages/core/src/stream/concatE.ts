import { aStream } from '../define/checks.js'
import { variadic } from '../define/curry.js'
import type { EventStream, ValueOf } from '../define/types.js'
import { whileAwake } from '../engine/lifecycle.js'
import { end } from '../engine/stream.js'
import { nothing } from '../parts/ready.js'
import { relay } from '../parts/relay.js'

/**
 * Fires the events of each stream in turn, moving to the next when one ends. It does not listen to
 * a stream before its turn, so anything that the stream fires earlier is missed.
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
    // Skips streams that have already ended. They would announce their end only in a later step,
    // and the next stream's events would be lost meanwhile.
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
