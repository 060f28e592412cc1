import { aBehavior, aFunction, aStream } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { Behavior, EventStream } from '../define/types.js'
import { read } from '../engine/behavior.js'
import { mapping } from '../nodes/stream.js'

/**
 * Fires `f(event, value)` for each event, where `value` is the current value of `behavior`. If the
 * Behavior changes in the same step, it takes the new value.
 *
 * @example
 * const price = atomB(3)
 * const totals = pipe(fromArrayE([1, 2]), snapshotWithE((count, each) => count * each, price))
 * await toArrayPromise(totals) // => [3, 6]
 * @category Combining
 */
export const snapshotWithE: {
  <A, B, C>(
    f: (event: A, value: B) => C,
  ): {
    (behavior: Behavior<B>): (source: EventStream<A>) => EventStream<C>
    (behavior: Behavior<B>, source: EventStream<A>): EventStream<C>
  }
  <A, B, C>(
    f: (event: A, value: B) => C,
    behavior: Behavior<B>,
  ): (source: EventStream<A>) => EventStream<C>
  <A, B, C>(
    f: (event: A, value: B) => C,
    behavior: Behavior<B>,
    source: EventStream<A>,
  ): EventStream<C>
} = /* @__PURE__ */ curry3('snapshotWithE', aFunction, aBehavior, aStream, (f, behavior, source) =>
  mapping(source, (value) => f(value, read(behavior)), behavior),
)
