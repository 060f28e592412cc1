import { aCount, aPositiveCount, aStream } from '../define/checks.js'
import { curry2, curry3 } from '../define/curry.js'
import type { Behavior, EventStream } from '../define/types.js'
import { emit } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'
import { state } from '../parts/state.js'

const slide = (window: unknown[], max: number, event: unknown): unknown[] => [
  ...window.slice(window.length < max ? 0 : 1),
  event,
]

/**
 * At each event, fires the last `max` events, oldest first, once there are at least `min`.
 *
 * @example
 * const pairs = pipe(fromArrayE([1, 2, 3]), slidingWindowE(2, 2))
 * await toArrayPromise(pairs) // => [[1, 2], [2, 3]]
 * @category Accumulating
 */
export const slidingWindowE: {
  (max: number): {
    (min: number): <A>(source: EventStream<A>) => EventStream<readonly A[]>
    <A>(min: number, source: EventStream<A>): EventStream<readonly A[]>
  }
  (max: number, min: number): <A>(source: EventStream<A>) => EventStream<readonly A[]>
  <A>(max: number, min: number, source: EventStream<A>): EventStream<readonly A[]>
} = /* @__PURE__ */ curry3(
  'slidingWindowE',
  aPositiveCount,
  aCount,
  aStream,
  (max, min, source) => {
    if (min > max)
      throw new RangeError(
        `slidingWindowE expected a min of at most its max, ${max}, but got ${min}`,
      )
    let window: unknown[] = []
    return stage(source, (node, event) => {
      window = slide(window, max, event)
      if (window.length >= min) emit(node, window)
    })
  },
)

/**
 * State that holds the last `max` events, oldest first. It starts empty.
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
