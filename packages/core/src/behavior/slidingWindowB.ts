import { aPositiveCount, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Behavior, EventStream } from '../define/types.js'
import { state } from '../parts/state.js'
import { slide } from '../stream/slidingWindowE.js'

/**
 * A Behavior of a stream's last `max` events, oldest first. It starts as an empty array.
 *
 * The result is state: it keeps updating until its scope closes, even with no observer.
 *
 * @example
 * const readings = receiverE<number>()
 * const recent = pipe(readings, slidingWindowB(2))
 * for (const n of [1, 2, 3]) sendEvent(n, readings)
 * valueNow(recent) // => [2, 3]
 * @category State
 */
export const slidingWindowB: {
  (max: number): <A>(source: EventStream<A>) => Behavior<readonly A[]>
  <A>(max: number, source: EventStream<A>): Behavior<readonly A[]>
} = /* @__PURE__ */ curry2('slidingWindowB', aPositiveCount, aStream, (max, source) =>
  state([], [[source, (window, event) => slide(window as unknown[], max, event)]]),
)
