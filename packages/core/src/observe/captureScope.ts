import { aFunction } from '../define/checks.js'
import { currentScope } from '../engine/scope.js'
import { runIn } from '../parts/runScope.js'

/**
 * Gives a function that runs code in the current scope later, as after an `await`. If the scope has
 * closed by then, whatever the code makes is stopped at once.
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
  // What is made later cannot be resumed either, so the run that captured it must be repeated.
  if (scope) scope._hasEffects = true
  return <A>(f: () => A): A => runIn(scope, aFunction(f, 'inScope') as () => A)
}
