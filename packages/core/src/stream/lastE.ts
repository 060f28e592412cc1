import { aStream } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { emit, end } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'

/**
 * Fires only the source's last event, when the source ends. If there was no event, it just ends.
 *
 * @example
 * await toArrayPromise(lastE(fromArrayE([1, 2, 3]))) // => [3]
 * @category Filtering
 */
export const lastE: <A>(source: EventStream<A>) => EventStream<A> = /* @__PURE__ */ curry1(
  'lastE',
  aStream,
  (source) => {
    let seen = false
    let last: unknown
    return stage(
      source,
      (_, value) => {
        seen = true
        last = value
      },
      (node) => {
        if (seen) emit(node, last)
        end(node)
      },
    )
  },
)
