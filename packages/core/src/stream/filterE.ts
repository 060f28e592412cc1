import { aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { TestOperator } from '../define/signatures.js'
import { filtering } from '../nodes/stream.js'
import { aTest } from '../parts/consulting.js'

/**
 * Keeps the events that pass `test`: a predicate, a type guard, or a Behavior that is truthy after
 * the event's step.
 *
 * @example
 * await toArrayPromise(pipe(fromArrayE([1, 2, 3]), filterE((n) => n !== 2))) // => [1, 3]
 * @category Filtering
 */
export const filterE: TestOperator = /* @__PURE__ */ curry2(
  'filterE',
  aTest,
  aStream,
  ({ _passes: passes, _behavior: behavior }, source) => filtering(source, passes, behavior),
)
