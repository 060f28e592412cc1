import { aBehavior } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { BehaviorOperator } from '../define/signatures.js'
import type { Varying } from '../define/types.js'
import { calm } from './calmE.js'
import { aDuration } from './duration.js'
import { forBehavior } from './forBehavior.js'

/**
 * Follows a Behavior, but takes a new value only once it has stayed the same for `ms`. This is also
 * known as debouncing.
 *
 * The result is state: it keeps updating until its scope closes, even with no observer.
 *
 *     source    a-bc----d---
 *     calmB(2)  a----c----d-
 *
 * @example
 * const typed = atomB('')
 * const query = pipe(typed, calmB(300))
 * setB('pi', typed)
 * valueNow(query) // => ''
 * @category Time
 */
export const calmB: BehaviorOperator<[ms: Varying<number>]> = /* @__PURE__ */ curry2(
  'calmB',
  aDuration,
  aBehavior,
  /* @__PURE__ */ forBehavior(calm),
)
