import { aFunction, anything, aStream } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { Behavior, EventStream, Observable } from '../define/types.js'
import { emit } from '../engine/stream.js'
import { flatten } from '../parts/flatten.js'
import { state } from '../parts/state.js'

/**
 * The function that `flatScanB` takes, which gives the next state or an observable of it.
 *
 * @category Types
 */
export type FlatScanner<A, B> = (accumulator: B, event: A) => Observable<B> | B

/**
 * Accumulates events into a Behavior, with a function that may answer later. It is like `scanB`,
 * but `f` may return a stream, and each value of that stream becomes the new state.
 *
 * The next event waits until that stream has ended. There is no limit on how many events can wait.
 *
 * @example
 * const total = pipe(fromArrayE([1, 2]), flatScanB(0, (sum, n) => laterE(5, sum + n)))
 * await toArrayPromise(pipe(total, changes, takeE(2))) // => [1, 3]
 * @category State
 */
export const flatScanB: {
  <B>(initial: B): {
    <A>(f: FlatScanner<A, B>): (source: EventStream<A>) => Behavior<B>
    <A>(f: FlatScanner<A, B>, source: EventStream<A>): Behavior<B>
  }
  <A, B>(initial: B, f: FlatScanner<A, NoInfer<B>>): (source: EventStream<A>) => Behavior<B>
  <A, B>(initial: B, f: FlatScanner<A, NoInfer<B>>, source: EventStream<A>): Behavior<B>
} = /* @__PURE__ */ curry3('flatScanB', anything, aFunction, aStream, (initial, f, source) => {
  let latest = initial
  const states = flatten('flatScanB', 1, 'queue', (event) => f(latest, event), source, {
    _emit: (node, value) => emit(node, (latest = value)),
  })
  return state(initial, [[states, (_, value) => value]])
})
