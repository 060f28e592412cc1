import { aBehavior } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { BehaviorOperator } from '../define/signatures.js'
import type { Varying } from '../define/types.js'
import { aDuration } from './duration.js'
import { forBehavior } from './forBehavior.js'
import { throttle } from './throttleE.js'

/**
 * Follows a Behavior, but changes at most once every `ms`.
 *
 * The result is state: it keeps updating until its scope closes, even with no observer.
 *
 *     source        abcde---
 *     throttleB(3)  a---d--e
 *
 * @example
 * const scrolled = atomB(0)
 * const steady = pipe(scrolled, throttleB(100))
 * setB(40, scrolled)
 * valueNow(steady) // => 0
 * @category Time
 */
export const throttleB: BehaviorOperator<[ms: Varying<number>]> = /* @__PURE__ */ curry2(
  'throttleB',
  aDuration,
  aBehavior,
  /* @__PURE__ */ forBehavior(throttle),
)
