import { aBehavior } from '../define/checks.js'
import type { Behavior } from '../define/types.js'
import { failureOf } from '../engine/behavior.js'
import { readNow } from '../engine/readNow.js'

/**
 * Reads a Behavior's current value, whether or not anything observes it. If the Behavior is failed,
 * this throws its error.
 *
 * Calling it inside an operator's function creates no dependency, and may give the value from
 * before the current step. Use `snapshotE`, `liftB` or `deriveB` there.
 *
 * @example
 * valueNow(pipe(atomB(2), mapB((n) => n * n))) // => 4
 * @category Observing
 */
export function valueNow<A>(behavior: Behavior<A>): A {
  const node = aBehavior(behavior, 'valueNow')
  readNow(node)
  const failure = failureOf(node)
  if (failure) throw failure._error
  return node._value as A
}
