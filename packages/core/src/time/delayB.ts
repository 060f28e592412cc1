import { aBehavior } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { BehaviorOperator } from '../define/signatures.js'
import type { Varying } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { emit } from '../engine/stream.js'
import { aDuration, type Duration } from './duration.js'
import { forBehavior } from './forBehavior.js'
import { timed } from './timed.js'

/**
 * Delays changes. If the duration shrinks, a change can overtake older ones, which are then
 * dropped.
 */
export function delayChanges(duration: Duration, changes: Node): Node {
  let heard = 0
  let shown = 0
  return timed(duration, changes, (node, value, later) => {
    const order = ++heard
    later(() => {
      if (order < shown) return
      shown = order
      emit(node, value)
    })
  })
}

/**
 * Holds the value that a Behavior had `ms` ago. It starts with the Behavior's current value.
 *
 * The result is state: it keeps updating until its scope closes, even with no observer.
 *
 *     source     a-b--c----
 *     delayB(3)  a----b--c-
 *
 * @example
 * const position = atomB(0)
 * const trail = pipe(position, delayB(200))
 * setB(1, position)
 * valueNow(trail) // => 0
 * @category Time
 */
export const delayB: BehaviorOperator<[ms: Varying<number>]> = /* @__PURE__ */ curry2(
  'delayB',
  aDuration,
  aBehavior,
  /* @__PURE__ */ forBehavior(delayChanges),
)
