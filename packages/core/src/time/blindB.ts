import { aBehavior } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { BehaviorOperator } from '../define/signatures.js'
import type { Varying } from '../define/types.js'
import { blind } from './blindE.js'
import { aDuration } from './duration.js'
import { forBehavior } from './forBehavior.js'

/**
 * Follows a Behavior, but after each change that it takes, ignores further changes for `ms`. So it
 * can be left with an old value. Use `throttleB` if it must catch up.
 *
 * The result is state: it keeps updating until its scope closes, even with no observer.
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
  /* @__PURE__ */ forBehavior(blind),
)
