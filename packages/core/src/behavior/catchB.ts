import { aBehavior, aFunction } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Behavior } from '../define/types.js'
import { recovering } from '../parts/recovering.js'

/**
 * Replaces a Behavior's failure with a value. The result holds the source's value, or `f(error)`
 * while the source is failed. The error counts as handled.
 *
 * @example
 * const text = atomB('{')
 * const data = pipe(text, mapB((json): unknown => JSON.parse(json)), catchB(() => 'not JSON'))
 * valueNow(data) // => 'not JSON'
 * setB('[1]', text)
 * valueNow(data) // => [1]
 * @category Errors
 */
export const catchB: {
  <B>(f: (error: unknown) => B): <A>(source: Behavior<A>) => Behavior<A | B>
  <A, B>(f: (error: unknown) => B, source: Behavior<A>): Behavior<A | B>
} = /* @__PURE__ */ curry2('catchB', aFunction, aBehavior, (f, source) =>
  recovering(source, (value) => value, f),
)
