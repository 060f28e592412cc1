import { detachedScope, laterE, onValue, type Stop, type Varying } from '@pikelet/core'

/**
 * A timer on core's clock that belongs to its caller, not to whatever scope is open just now.
 * `Infinity` sets none.
 */
export const after = (ms: Varying<number>, act: () => void): Stop =>
  detachedScope(() => ms === Infinity || onValue(act, laterE(ms, undefined)))[1]
