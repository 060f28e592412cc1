import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { mapping } from '../nodes/stream.js'

/**
 * Replaces each event with the result of `f`. `f` runs once for each event, however many observers
 * there are.
 *
 * @example
 * await toArrayPromise(pipe(fromArrayE([1, 2]), mapE((n) => n * 10))) // => [10, 20]
 * @category Transforming
 */
export const mapE: {
  <A, B>(f: (value: A) => B): (source: EventStream<A>) => EventStream<B>
  <A, B>(f: (value: A) => B, source: EventStream<A>): EventStream<B>
} = /* @__PURE__ */ curry2('mapE', aFunction, aStream, (f, source) => mapping(source, f))
