import { aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Keeping } from '../define/signatures.js'
import type { Behavior, EventStream } from '../define/types.js'
import { beginRun } from '../engine/now.js'
import { emit } from '../engine/stream.js'
import { aTest, stageReading } from '../parts/stageReading.js'

/**
 * Drops events while they pass `test`, and passes on everything from the first one that fails.
 * `test` is a predicate, or a Behavior whose value is the answer.
 *
 * @example
 * await toArrayPromise(pipe(fromArrayE([1, 2, 3, 1]), skipWhileE((n) => n < 3))) // => [3, 1]
 * @category Filtering
 */
export const skipWhileE: {
  <A>(test: (value: A) => unknown): Keeping<A>
  (test: Behavior<unknown>): <A>(source: EventStream<A>) => EventStream<A>
  <A>(test: ((value: A) => unknown) | Behavior<unknown>, source: EventStream<A>): EventStream<A>
} = /* @__PURE__ */ curry2(
  'skipWhileE',
  aTest,
  aStream,
  ({ _passes: passes, _behavior: behavior }, source) => {
    let open = false
    return stageReading(behavior, source, (node, value) => {
      beginRun(node)
      if ((open ||= !passes(value))) emit(node, value)
    })
  },
)
