import { aFunction, wrongArgument } from '../define/checks.js'
import { Scope } from '../engine/scope.js'
import { runIn } from '../parts/runScope.js'
import type { ScopeHandle } from './currentScope.js'

/**
 * Runs `f` in a scope that `currentScope` gave. If that has closed, what `f` makes is stopped at once.
 *
 * @example
 * import { currentScope, runInScope } from 'pikelet/extend'
 * const [handle, stop] = scope(currentScope)
 * let isClosed = false
 * runInScope(handle, () => onCleanup(() => (isClosed = true)))
 * stop()
 * isClosed // => true
 * @category Extending
 */
export function runInScope<A>(scope: ScopeHandle | undefined, f: () => A): A {
  if (scope && !(scope instanceof Scope)) throw wrongArgument('runInScope', 'a scope', scope)
  return runIn(scope, aFunction(f, 'runInScope') as () => A)
}
