import { aBehavior } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { Behavior, EventStream } from '../define/types.js'
import { changesOf } from '../parts/changes.js'

/**
 * Makes a stream that fires a Behavior's new value each time it changes. It does not fire the
 * current value. For that, use `valuesE`.
 *
 * @example
 * const count = atomB(0)
 * const seen: number[] = []
 * pipe(count, changes, onValue((n) => seen.push(n)))
 * setB(1, count)
 * seen // => [1]
 * @category Converting
 */
export const changes: <A>(behavior: Behavior<A>) => EventStream<A> = /* @__PURE__ */ curry1(
  'changes',
  aBehavior,
  (behavior) => changesOf(behavior),
)
