import { anything, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { AnyValue, EventStream } from '../define/types.js'
import { mapping } from '../nodes/stream.js'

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
