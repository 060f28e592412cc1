import { anIterable } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import { enter } from '../engine/now.js'
import { emit, end } from '../engine/stream.js'
import { nothing } from '../parts/ready.js'
import { aDuration } from './duration.js'
import { ticker, type TimedValues } from './ticker.js'

/**
 * Fires the next of `values` every `ms`, and ends with the last. It reads the iterable one value
 * ahead.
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
        // If the next read throws, this value must not be fired again.
        ahead = undefined
        // What the iterator makes must not belong to a function that has just run downstream.
        enter()
        ahead = iterator.next()
      }
      if (ahead.done) end(node)
    })
  },
)
