import { aFunction } from '../define/checks.js'
import type { Stop } from '../engine/stop.js'
import { nestedScope, runScope } from '../parts/runScope.js'

/**
 * Runs `build` in a new scope, which owns the observers, state and cleanups that `build` makes. It
 * returns the result and a `Stop`. The scope closes when you call that `Stop`, when the surrounding
 * scope closes, or if `build` throws.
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
