import { aBehavior } from '../define/checks.js'
import type { Behavior } from '../define/types.js'
import { failureOf } from '../engine/behavior.js'
import { readNow } from '../engine/readNow.js'

/**
 * A Behavior's value, observed or not. If the Behavior has failed, this throws its error. Inside an
 * operator's function it is no dependency, and may give the value from before the step: use
 * `snapshotE` or `liftB` there.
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
