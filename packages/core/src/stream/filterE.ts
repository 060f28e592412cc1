import { aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { TestOperator } from '../define/signatures.js'
import { filtering } from '../nodes/stream.js'
import { aTest } from '../parts/stageReading.js'

/**
 * Keeps only the events that pass `test`. The test may be a predicate or a type guard. It may also
 * be a Behavior, and then an event passes if the Behavior is truthy. If both change in one step,
 * the Behavior's new value counts.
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
