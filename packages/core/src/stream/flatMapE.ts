import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { FlatMapOperator } from '../define/signatures.js'
import { flatten } from '../parts/flatten.js'

/**
 * Turns each event into an inner, and fires the events of all the inners. `f` returns a stream, a
 * Behavior (its value now, then its changes) or a plain value (fired in the same step). Each inner
 * has its own scope. The result ends when the source and every inner have.
 *
 * @example
 * const pairs = pipe(fromArrayE([1, 2]), flatMapE((n) => fromArrayE([`${n}a`, `${n}b`])))
 * await toArrayPromise(pairs) // => ['1a', '1b', '2a', '2b']
 * @category Switching
 */
export const flatMapE: FlatMapOperator = /* @__PURE__ */ curry2(
  'flatMapE',
  aFunction,
  aStream,
  (f, source) => flatten('flatMapE', Infinity, 'queue', f, source),
)
