import { aFunction, anything, aStream } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { beginRun } from '../engine/now.js'
import { emit, end } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'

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
