import { aBehavior, aFunction } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Behavior } from '../define/types.js'
import { derived } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'

/**
 * Makes a Behavior of `f` applied to another Behavior's value. `f` runs at most once a step, and
 * only when its result is needed.
 *
 * @example
 * const name = atomB('pikelet')
 * valueNow(pipe(name, mapB((text) => text.length))) // => 7
 * @category Transforming
 */
export const mapB: {
  <A, B>(f: (value: A) => B): (source: Behavior<A>) => Behavior<B>
  <A, B>(f: (value: A) => B, source: Behavior<A>): Behavior<B>
} = /* @__PURE__ */ curry2('mapB', aFunction, aBehavior, (f, source) => derived([watch(source)], f))
