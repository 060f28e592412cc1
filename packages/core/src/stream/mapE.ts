import { aFunction, anything, aStream } from '../define/checks.js'
import { curry1, curry2 } from '../define/curry.js'
import type { AnyValue, EventStream } from '../define/types.js'
import { mapping } from '../nodes/stream.js'

/**
 * Applies `f` to each event. It runs once an event, however many observers there are.
 *
 * @example
 * await toArrayPromise(pipe(fromArrayE([1, 2]), mapE((n) => n * 10))) // => [10, 20]
 * @category Transforming
 */
export const mapE: {
  <A, B>(f: (value: A) => B): (source: EventStream<A>) => EventStream<B>
  <A, B>(f: (value: A) => B, source: EventStream<A>): EventStream<B>
} = /* @__PURE__ */ curry2('mapE', aFunction, aStream, (f, source) => mapping(source, f))

/**
 * Replaces each event with `value`.
 *
 * @example
 * await toArrayPromise(pipe(fromArrayE([1, 2]), constantE('tick'))) // => ['tick', 'tick']
 * @category Transforming
 */
export const constantE: {
  <B extends AnyValue>(value: B): (source: EventStream<unknown>) => EventStream<B>
  <B extends AnyValue>(value: B, source: EventStream<unknown>): EventStream<B>
} = /* @__PURE__ */ curry2('constantE', anything, aStream, (value, source) =>
  mapping(source, () => value),
)

/**
 * Negates each event.
 *
 * @example
 * await toArrayPromise(notE(fromArrayE([true, false]))) // => [false, true]
 * @category Logic
 */
export const notE: (source: EventStream<unknown>) => EventStream<boolean> = /* @__PURE__ */ curry1(
  'notE',
  aStream,
  (source) => mapping(source, (value) => !value),
)
