import { aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { TestOperator } from '../define/signatures.js'
import { beginRun } from '../engine/now.js'
import { emit, end } from '../engine/stream.js'
import { aTest, stageReading } from '../parts/stageReading.js'

/**
 * Passes on events while they pass `test`, and ends at the first one that fails, without firing it.
 * `test` may be a predicate, a type guard or a Behavior, as for `filterE`.
 *
 * @example
 * await toArrayPromise(pipe(fromArrayE([1, 2, 3, 1]), takeWhileE((n) => n < 3))) // => [1, 2]
 * @category Filtering
 */
export const takeWhileE: TestOperator = /* @__PURE__ */ curry2(
  'takeWhileE',
  aTest,
  aStream,
  ({ _passes: passes, _behavior: behavior }, source) =>
    stageReading(behavior, source, (node, value) => {
      beginRun(node)
      if (passes(value)) emit(node, value)
      else end(node)
    }),
)
