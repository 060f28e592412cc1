import { aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Keeping } from '../define/signatures.js'
import type { Behavior, EventStream } from '../define/types.js'
import { beginRun } from '../engine/now.js'
import { emit } from '../engine/stream.js'
import { aTest, consulting } from '../parts/consulting.js'

/**
 * Drops events until one fails `test`, and passes on that one and all the rest. `test` is a
 * predicate, or a Behavior that holds the answer.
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
    return consulting(behavior, source, (node, value) => {
      beginRun(node)
      if ((open ||= !passes(value))) emit(node, value)
    })
  },
)
