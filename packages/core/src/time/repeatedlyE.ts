import { anIterable } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import { emit } from '../engine/stream.js'
import { nothing } from '../parts/ready.js'
import { aDuration } from './duration.js'
import { ticker, type TimedValues } from './ticker.js'

/**
 * Fires the next of `values` every `ms`, and starts again after the last. `values` must be finite.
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
