import { aFunction } from '../define/checks.js'
import type { Stop } from '../engine/stop.js'
import { nestedScope, runScope } from '../parts/runScope.js'

/**
 * As `scope`, but the new scope carries an error handler. Every scope inside it inherits the handler,
 * and so do the later runs of every function that is given to an operator inside it. Nothing calls
 * the handler by itself: a renderer finds it as `currentScope().onError`.
 *
 * @example
 * import { currentScope, scopeWithHandler } from 'pikelet/extend'
 * const [handler] = scopeWithHandler(console.error, () => currentScope()?.onError)
 * handler === console.error // => true
 * @category Extending
 */
export function scopeWithHandler<A>(
  onError: (error: unknown) => void,
  build: () => A,
): [result: A, stop: Stop] {
  aFunction(build, 'scopeWithHandler')
  return runScope(build, nestedScope(aFunction(onError, 'scopeWithHandler')))
}
