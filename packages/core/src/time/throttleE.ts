import { aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { StreamOperator } from '../define/signatures.js'
import type { Varying } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { buffering } from './buffering.js'
import { aDuration, type Duration } from './duration.js'

export const throttle = (period: Duration, source: Node): Node =>
  buffering(period, Infinity, source, (_, latest) => latest)

/**
 * Fires at most one event every `ms`: the latest one, at the end of the period. A period with no
 * event fires nothing. For the first event of each period, use `blindE`.
 *
 *     source        ab-cd------e---
 *     throttleE(2)  --b-c-d------e-
 *
 * @example
 * await toArrayPromise(pipe(fromArrayE([1, 2, 3]), throttleE(5))) // => [3]
 * @category Time
 */
export const throttleE: StreamOperator<[ms: Varying<number>]> = /* @__PURE__ */ curry2(
  'throttleE',
  aDuration,
  aStream,
  throttle,
)
