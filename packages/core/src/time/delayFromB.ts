import { aBehavior, aVarying } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { AnyVarying, Behavior, Current, Varying } from '../define/types.js'
import { valuesOf } from '../parts/changes.js'
import { delayChanges } from './delayB.js'
import { aDuration } from './duration.js'
import { holdLatest } from './forBehavior.js'

/**
 * Holds `initial` for the first `ms`, and after that the value that a Behavior had `ms` ago.
 * `initial` may be a plain value or a Behavior. In other ways it is like `delayB`.
 *
 *     source            a-b---
 *     delayFromB(x, 3)  x--a-b
 *
 * @example
 * valueNow(pipe(atomB('here'), delayFromB('coming', 200))) // => 'coming'
 * @category Time
 */
export const delayFromB: {
  <I extends AnyVarying>(
    initial: I,
  ): {
    (ms: Varying<number>): <A>(source: Behavior<A>) => Behavior<A | Current<I>>
    <A>(ms: Varying<number>, source: Behavior<A>): Behavior<A | Current<I>>
  }
  <I extends AnyVarying>(
    initial: I,
    ms: Varying<number>,
  ): <A>(source: Behavior<A>) => Behavior<A | Current<I>>
  <A, I extends AnyVarying>(
    initial: I,
    ms: Varying<number>,
    source: Behavior<A>,
  ): Behavior<A | Current<I>>
} = /* @__PURE__ */ curry3('delayFromB', aVarying, aDuration, aBehavior, (initial, ms, source) =>
  holdLatest(initial, delayChanges(ms, valuesOf(source))),
)
