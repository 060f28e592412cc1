import { aFunction } from '../define/checks.js'
import { now } from '../engine/now.js'
import { Scope } from '../engine/scope.js'
import type { Stop } from '../engine/stop.js'
import { runScope } from '../parts/runScope.js'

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
  return runScope(build, new Scope(undefined, undefined, now._context?._onError))
}
