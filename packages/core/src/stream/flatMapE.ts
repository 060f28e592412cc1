import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { FlatMapOperator } from '../define/signatures.js'
import { flatten } from '../parts/flatten.js'

/**
 * Calls `f` with each event, and fires the events of all the streams that it returns. These are
 * called inner streams.
 *
 * `f` may also return a Behavior, which gives its current value and then its changes, or a plain
 * value, which fires in the same step. Each inner stream has its own scope. The result ends when
 * the source and all the inner streams have ended.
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
