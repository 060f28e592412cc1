import type { Clock } from '../engine/clock.js'
import { clock } from '../engine/timers.js'

/**
 * Gives the clock in use, which is the system's unless `setClock` has replaced it.
 *
 * @example
 * const stamped = pipe(oneE('saved'), mapE((event) => ({ event, at: currentClock().date() })))
 * @category Extending
 */
export const currentClock = (): Clock => clock()
