import { aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { StreamOperator } from '../define/signatures.js'
import type { Varying } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { attempt, emit } from '../engine/stream.js'
import { clock } from '../engine/timers.js'
import { stageReading } from '../parts/stageReading.js'
import { aDuration, type Duration } from './duration.js'

export function blind(gap: Duration, source: Node): Node {
  let passedAt = -Infinity
  return stageReading(gap._behavior, source, (node, value) => {
    const now = clock().now()
    // If reading the gap fails, it counts as 0, so that the event is not lost.
    let ms = 0
    attempt(node, () => (ms = gap._read()))
    if (now - passedAt < ms) return
    passedAt = now
    emit(node, value)
  })
}

/**
 * Passes on an event, and then drops all others for `ms`.
 *
 *     source     abcd----efgh
 *     blindE(2)  a-c-----e-g-
 *
 * @example
 * await toArrayPromise(pipe(fromArrayE(['click', 'bounce']), blindE(5000))) // => ['click']
 * @category Time
 */
export const blindE: StreamOperator<[ms: Varying<number>]> = /* @__PURE__ */ curry2(
  'blindE',
  aDuration,
  aStream,
  blind,
)
