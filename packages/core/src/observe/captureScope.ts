import { aFunction } from '../define/checks.js'
import { currentScope } from '../engine/scope.js'
import { runIn } from '../parts/runScope.js'

/**
 * Remembers the current scope, and returns a function that runs code in it later. Use it to keep
 * the scope across an `await`. If the scope has closed by then, whatever the code makes is stopped
 * at once.
 *
 * @example
 * const name = atomB('Ada')
 * const heard: string[] = []
 * const [inScope, stop] = scope(captureScope)
 * await Promise.resolve()
 * inScope(() => onValue((now) => heard.push(now), name))
 * stop()
 * setB('Grace', name)
 * heard // => ['Ada']
 * @category Lifetime
 */
export function captureScope(): <A>(f: () => A) => A {
  const scope = currentScope()
  // Code that runs later may make observers, which cannot be resumed after a sleep. So the function
  // that captured the scope must run again when its node wakes.
  if (scope) scope._hasEffects = true
  return <A>(f: () => A): A => runIn(scope, aFunction(f, 'inScope') as () => A)
}
