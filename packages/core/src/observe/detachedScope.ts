import { aFunction } from '../define/checks.js'
import { now } from '../engine/now.js'
import { Scope } from '../engine/scope.js'
import type { Stop } from '../engine/stop.js'
import { runScope } from '../parts/runScope.js'

/**
 * Runs `build` in a new scope that only its own `Stop` closes. Unlike one made by `scope`, it stays
 * open when the surrounding scope closes.
 *
 * @example
 * const [now, stop] = detachedScope(() => pipe(timerE(1000), startsWith(0)))
 * stop()
 * @category Lifetime
 */
export function detachedScope<A>(build: () => A): [result: A, stop: Stop] {
  aFunction(build, 'detachedScope')
  return runScope(build, new Scope(undefined, undefined, now._context?.onError))
}
