import { aFunction, anything, aStream } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { beginRun } from '../engine/scope.js'
import { emit, end } from '../engine/stream.js'
import { mapping, stage } from '../nodes/stream.js'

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

/**
 * Folds each event into an accumulator, and fires it once, when the source ends. The accumulator
 * comes first, as in `reduce`.
 *
 * @example
 * await toPromise(pipe(fromArrayE([1, 2, 3]), foldE(0, (total, n) => total + n))) // => 6
 * @category Accumulating
 */
export const foldE: {
  <B>(initial: B): {
    <A>(f: (accumulator: B, event: A) => B): (source: EventStream<A>) => EventStream<B>
    <A>(f: (accumulator: B, event: A) => B, source: EventStream<A>): EventStream<B>
  }
  <A, B>(initial: B, f: (accumulator: B, event: A) => B): (source: EventStream<A>) => EventStream<B>
  <A, B>(initial: B, f: (accumulator: B, event: A) => B, source: EventStream<A>): EventStream<B>
} = /* @__PURE__ */ curry3('foldE', anything, aFunction, aStream, (accumulator, f, source) =>
  stage(
    source,
    (node, value) => {
      beginRun(node)
      accumulator = f(accumulator, value)
    },
    (node) => {
      emit(node, accumulator)
      end(node)
    },
  ),
)

/**
 * Compares each event with the one before it. The first is compared with `start`.
 *
 * @example
 * const steps = pipe(fromArrayE([1, 4, 9]), diffE(0, (previous, n) => n - previous))
 * await toArrayPromise(steps) // => [1, 3, 5]
 * @category Accumulating
 */
export const diffE: {
  <S>(start: S): {
    <A, C>(f: (previous: S | A, event: A) => C): (source: EventStream<A>) => EventStream<C>
    <A, C>(f: (previous: S | A, event: A) => C, source: EventStream<A>): EventStream<C>
  }
  <A, C, S = A>(
    start: S,
    f: (previous: NoInfer<S> | A, event: A) => C,
  ): (source: EventStream<A>) => EventStream<C>
  <A, C, S = A>(
    start: S,
    f: (previous: NoInfer<S> | A, event: A) => C,
    source: EventStream<A>,
  ): EventStream<C>
} = /* @__PURE__ */ curry3('diffE', anything, aFunction, aStream, (latest, f, source) =>
  mapping(source, (value) => f(latest, (latest = value))),
)
