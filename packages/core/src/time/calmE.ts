import { aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { StreamOperator } from '../define/signatures.js'
import type { Varying } from '../define/types.js'
import type { Cleanup, Node } from '../engine/node.js'
import { emit } from '../engine/stream.js'
import { aDuration, type Duration } from './duration.js'
import { timed } from './timed.js'

export function calm(quiet: Duration, source: Node): Node {
  let cancel: Cleanup | undefined
  return timed(quiet, source, (node, value, later) => {
    cancel?.()
    cancel = later(() => emit(node, value))
  })
}

/**
 * Fires the latest event once the source has been quiet for `ms`. Others call this debounce.
 *
 *     source    ab----c----
 *     calmE(2)  ---b----c--
 *
 * @example
 * await toArrayPromise(pipe(fromArrayE(['p', 'pi', 'pik']), calmE(5))) // => ['pik']
 * @category Time
 */
export const calmE: StreamOperator<[ms: Varying<number>]> = /* @__PURE__ */ curry2(
  'calmE',
  aDuration,
  aStream,
  calm,
)
