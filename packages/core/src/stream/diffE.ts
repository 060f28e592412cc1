import { aFunction, anything, aStream } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { mapping } from '../nodes/stream.js'

/**
 * Fires `f(previous, event)` for each event. For the first event, `previous` is `start`.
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
