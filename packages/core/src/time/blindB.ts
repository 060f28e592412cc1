import { aBehavior } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { BehaviorOperator } from '../define/signatures.js'
import type { Varying } from '../define/types.js'
import { blind } from './blindE.js'
import { aDuration } from './duration.js'
import { retimed } from './retimed.js'

/**
 * Takes on a change of a Behavior, and then ignores others until `ms` have gone by. It may thus be
 * left behind: `throttleB` always catches up. It is state.
 *
 *     source     abcde---
 *     blindB(2)  ab-d----
 *
 * @example
 * const level = atomB(0)
 * const steady = pipe(level, blindB(5000))
 * setB(1, level)
 * setB(2, level)
 * valueNow(steady) // => 1
 * @category Time
 */
export const blindB: BehaviorOperator<[ms: Varying<number>]> = /* @__PURE__ */ curry2(
  'blindB',
  aDuration,
  aBehavior,
  /* @__PURE__ */ retimed(blind),
)
