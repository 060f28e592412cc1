import { aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { TestOperator } from '../define/signatures.js'
import { beginRun } from '../engine/now.js'
import { emit, end } from '../engine/stream.js'
import { aTest, consulting } from '../parts/consulting.js'

/**
 * Passes on events until one fails `test`, and ends in its place. `test` is as for `filterE`.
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
    consulting(behavior, source, (node, value) => {
      beginRun(node)
      if (passes(value)) emit(node, value)
      else end(node)
    }),
)
