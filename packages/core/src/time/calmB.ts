import { aBehavior } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { BehaviorOperator } from '../define/signatures.js'
import type { Varying } from '../define/types.js'
import { calm } from './calmE.js'
import { aDuration } from './duration.js'
import { retimed } from './retimed.js'

/**
 * Takes on a Behavior's value once that has stayed the same for `ms`. It is state.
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
  /* @__PURE__ */ retimed(calm),
)
