import { aCount, aPositiveCount, aStream } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { emit } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'

export const slide = (window: unknown[], max: number, event: unknown): unknown[] => [
  ...window.slice(window.length < max ? 0 : 1),
  event,
]

/**
 * At each event, fires an array of the last `max` events, oldest first. It fires nothing until
 * there are at least `min` events.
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
