import { aFunction, anything, aStream } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { mapping } from '../nodes/stream.js'

/**
 * Accumulates a stream's events, and fires the running result after each one. As in Flapjax, `f`
 * gets the event first and the accumulator second. `initial` itself is not fired.
 *
 * It counts only the events that arrive while it is awake. For a total that misses none, use
 * `scanB`.
 *
 * @example
 * const totals = pipe(fromArrayE([1, 2, 3]), collectE(0, (n, total) => total + n))
 * await toArrayPromise(totals) // => [1, 3, 6]
 * @category Accumulating
 */
export const collectE: {
  <B>(initial: B): {
    <A>(f: (event: A, accumulator: B) => B): (source: EventStream<A>) => EventStream<B>
    <A>(f: (event: A, accumulator: B) => B, source: EventStream<A>): EventStream<B>
  }
  <A, B>(initial: B, f: (event: A, accumulator: B) => B): (source: EventStream<A>) => EventStream<B>
  <A, B>(initial: B, f: (event: A, accumulator: B) => B, source: EventStream<A>): EventStream<B>
} = /* @__PURE__ */ curry3('collectE', anything, aFunction, aStream, (accumulator, f, source) =>
  mapping(source, (value) => (accumulator = f(value, accumulator))),
)
