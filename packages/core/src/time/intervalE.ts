import { aFunction, anIterable, anything } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { EventStream, Varying } from '../define/types.js'
import { beginRun, enter } from '../engine/scope.js'
import { emit, end } from '../engine/stream.js'
import { nothing } from '../parts/ready.js'
import { aDuration } from './duration.js'
import { ticker } from './ticker.js'

/**
 * A source that gives `value` on a timer.
 *
 * @category Types
 */
export interface TimedValue {
  (ms: Varying<number>): <A>(value: A) => EventStream<A>
  <A>(ms: Varying<number>, value: A): EventStream<A>
}

/**
 * A source that gives `values` on a timer.
 *
 * @category Types
 */
export interface TimedValues {
  (ms: Varying<number>): <A>(values: Iterable<A>) => EventStream<A>
  <A>(ms: Varying<number>, values: Iterable<A>): EventStream<A>
}

/**
 * Fires `value` `ms` after it wakes, and ends. If `ms` varies, it restarts and pauses as `timerE`
 * does.
 *
 *     laterE(3, a)  ---(a|)
 *
 * @example
 * await toPromise(laterE(5, 'done')) // => 'done'
 * @category Time
 */
export const laterE: TimedValue = /* @__PURE__ */ curry2(
  'laterE',
  aDuration,
  anything,
  (ms, value) =>
    ticker(ms, (node) => {
      emit(node, value)
      end(node)
    }),
)

/**
 * Fires `value` every `ms` while it is awake.
 *
 *     intervalE(2, a)  --a-a-a-
 *
 * @example
 * await toArrayPromise(pipe(intervalE(1, 'tick'), takeE(2))) // => ['tick', 'tick']
 * @category Time
 */
export const intervalE: TimedValue = /* @__PURE__ */ curry2(
  'intervalE',
  aDuration,
  anything,
  (ms, value) => ticker(ms, (node) => emit(node, value)),
)

/**
 * Fires one of `values` every `ms`, and ends with the last. It reads one value ahead.
 *
 *     sequentiallyE(2, [a, b])  --a-(b|)
 *
 * @example
 * await toArrayPromise(sequentiallyE(1, ['a', 'b'])) // => ['a', 'b']
 * @category Time
 */
export const sequentiallyE: TimedValues = /* @__PURE__ */ curry2(
  'sequentiallyE',
  aDuration,
  anIterable,
  (ms, values) => {
    if (Array.isArray(values) && !values.length) return nothing()
    let iterator: Iterator<unknown> | undefined
    let ahead: IteratorResult<unknown> | undefined
    return ticker(ms, (node) => {
      iterator ??= values[Symbol.iterator]()
      ahead ??= iterator.next()
      if (!ahead.done) {
        emit(node, ahead.value)
        // If reading on throws, this one must not be fired again.
        ahead = undefined
        // What the iterator makes must not belong to a function that has just run downstream.
        enter()
        ahead = iterator.next()
      }
      if (ahead.done) end(node)
    })
  },
)

/**
 * Fires one of `values` every `ms`, and starts again after the last. They must be finite.
 *
 *     repeatedlyE(2, [a, b])  --a-b-a-b-
 *
 * @example
 * await toArrayPromise(pipe(repeatedlyE(1, ['on', 'off']), takeE(3))) // => ['on', 'off', 'on']
 * @category Time
 */
export const repeatedlyE: TimedValues = /* @__PURE__ */ curry2(
  'repeatedlyE',
  aDuration,
  anIterable,
  (ms, values) => {
    const all = [...values]
    let count = 0
    return all.length ? ticker(ms, (node) => emit(node, all[count++ % all.length])) : nothing()
  },
)

/**
 * Calls `f` every `ms` while it is awake, and fires the result. To end it from `f`, return events
 * as data and use `dematerializeE`.
 *
 * @example
 * let count = 0
 * await toArrayPromise(pipe(fromPollE(1, () => ++count), takeE(2))) // => [1, 2]
 * @category Time
 */
export const fromPollE: {
  (ms: Varying<number>): <A>(f: () => A) => EventStream<A>
  <A>(ms: Varying<number>, f: () => A): EventStream<A>
} = /* @__PURE__ */ curry2('fromPollE', aDuration, aFunction, (ms, f) =>
  ticker(ms, (node) => {
    beginRun(node)
    emit(node, f())
  }),
)
