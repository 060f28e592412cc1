import { aFunction, anything, aStream } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { beginRun } from '../engine/now.js'
import { emit, end } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'

/**
 * Accumulates a stream's events, and fires only the final result, when the source ends. As in
 * `reduce`, `f` gets the accumulator first and the event second.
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
