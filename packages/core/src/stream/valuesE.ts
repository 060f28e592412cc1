import { aBehavior } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { Behavior, EventStream } from '../define/types.js'
import { valuesOf } from '../parts/changes.js'

/**
 * Makes a stream that fires a Behavior's current value when it wakes, and then each change.
 *
 * @example
 * const count = atomB(0)
 * const firstTwo = toArrayPromise(pipe(count, valuesE, takeE(2)))
 * setB(1, count)
 * await firstTwo // => [0, 1]
 * @category Converting
 */
export const valuesE: <A>(behavior: Behavior<A>) => EventStream<A> = /* @__PURE__ */ curry1(
  'valuesE',
  aBehavior,
  valuesOf,
)
