import { aFunction } from '../define/checks.js'
import { addCleanup } from '../engine/cleanup.js'
import { currentScope } from '../engine/scope.js'
import { type Stop, stopOf } from '../engine/stop.js'

/**
 * Registers a function to run when the current scope closes. Outside any scope, it does not run by
 * itself. Call the returned `Stop` to run it early.
 *
 * @example
 * const closed: string[] = []
 * const [, stop] = scope(() => {
 *   onCleanup(() => closed.push('first'))
 *   onCleanup(() => closed.push('second'))
 * })
 * stop()
 * closed // => ['second', 'first']
 * @category Lifetime
 */
export function onCleanup(cleanup: () => void): Stop {
  return stopOf(addCleanup(aFunction(cleanup, 'onCleanup'), currentScope()))
}
