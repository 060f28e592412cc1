import { aFunction } from '../define/checks.js'
import { addCleanup } from '../engine/cleanup.js'
import { currentContext, currentScope, Scope } from '../engine/scope.js'
import { type Stop, stopOf } from '../engine/stop.js'
import { nestedScope, runScope } from '../parts/runScope.js'

/**
 * Runs `build` in a new scope, which owns the observers, state and cleanups that it makes. The
 * scope closes by its `Stop`, when the scope around it closes, or if `build` throws.
 *
 * @example
 * const clicks = receiverE<void>()
 * const [count, stop] = scope(() => pipe(clicks, scanB(0, (n) => n + 1)))
 * sendEvent(undefined, clicks)
 * stop()
 * sendEvent(undefined, clicks)
 * valueNow(count) // => 1
 * @category Lifetime
 */
export function scope<A>(build: () => A): [result: A, stop: Stop] {
  aFunction(build, 'scope')
  return runScope(build, nestedScope())
}

/**
 * As `scope`, but with no parent: only its own `Stop` closes it.
 *
 * @example
 * const [now, stop] = detachedScope(() => pipe(timerE(1000), startsWith(0)))
 * stop()
 * @category Lifetime
 */
export function detachedScope<A>(build: () => A): [result: A, stop: Stop] {
  aFunction(build, 'detachedScope')
  return runScope(build, new Scope(undefined, undefined, currentContext()?._onError))
}

/**
 * Runs `cleanup` when the current scope closes. Outside any scope that is never. The `Stop` runs
 * it early.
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
