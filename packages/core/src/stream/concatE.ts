import { aFunction, aStream } from '../define/checks.js'
import { curry2, variadic } from '../define/curry.js'
import type { EventStream, ValueOf } from '../define/types.js'
import { whileAwake } from '../engine/lifecycle.js'
import { beginRun } from '../engine/scope.js'
import { attempt, emit, end } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'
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

/**
 * Fires the result of `f` when the source ends, just before that end.
 *
 * @example
 * await toArrayPromise(pipe(oneE('body'), mapEndE(() => 'footer'))) // => ['body', 'footer']
 * @category Combining
 */
export const mapEndE: {
  <B>(f: () => B): <A>(source: EventStream<A>) => EventStream<A | B>
  <A, B>(f: () => B, source: EventStream<A>): EventStream<A | B>
} = /* @__PURE__ */ curry2('mapEndE', aFunction, aStream, (f, source) =>
  stage(source, emit, (node) => {
    beginRun(node)
    attempt(node, () => emit(node, f()))
    end(node)
  }),
)
