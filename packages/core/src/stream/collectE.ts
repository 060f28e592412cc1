import { aFunction, anything, aStream } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { mapping } from '../nodes/stream.js'

/**
 * Folds each event into an accumulator and fires the result. The event comes first, as in Flapjax.
 * It does not fire `initial`, and counts only the events that pass while it is awake: for a total
 * that misses none, use `scanB`.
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
