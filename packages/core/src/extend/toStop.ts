import { aFunction } from '../define/checks.js'
import { addCleanup } from '../engine/cleanup.js'
import { type Stop, stopOf } from '../engine/stop.js'

/**
 * Turns a cleanup function into a `Stop`, which runs only once and works with `using`. Any sends
 * that the cleanup makes wait until it has finished.
 *
 * @example
 * let closed = 0
 * const stop = toStop(() => closed++)
 * stop()
 * stop()
 * closed // => 1
 * @category Extending
 */
export const toStop = (cleanup: () => void): Stop =>
  stopOf(addCleanup(aFunction(cleanup, 'toStop')))
