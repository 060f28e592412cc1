import { aCount, aStream } from '../define/checks.js'
import { curry1, curry2 } from '../define/curry.js'
import type { StreamOperator, TestOperator } from '../define/signatures.js'
import type { EventStream } from '../define/types.js'
import { type Node, noop } from '../engine/node.js'
import { beginRun } from '../engine/scope.js'
import { emit, end } from '../engine/stream.js'
import { input, join, stage } from '../nodes/stream.js'
import { aTest, consulting } from '../parts/consulting.js'
import { nothing } from '../parts/ready.js'

const taking = (left: number, source: Node): Node =>
  stage(source, (node, value) => {
    emit(node, value)
    if (!--left) end(node)
  })

/**
 * Passes on the first event, and ends.
 *
 * @example
 * await toArrayPromise(onceE(fromArrayE([1, 2, 3]))) // => [1]
 * @category Filtering
 */
export const onceE: <A>(source: EventStream<A>) => EventStream<A> = /* @__PURE__ */ curry1(
  'onceE',
  aStream,
  (source) => taking(1, source),
)

/**
 * Passes on the first `count` events, and ends with the last of them.
 *
 * @example
 * await toArrayPromise(pipe(fromArrayE([1, 2, 3]), takeE(2))) // => [1, 2]
 * @category Filtering
 */
export const takeE: StreamOperator<[count: number]> = /* @__PURE__ */ curry2(
  'takeE',
  aCount,
  aStream,
  (count, source) => (count ? taking(count, source) : nothing()),
)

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

/**
 * Ends when `stopper` fires, and drops an event of that same step. The stopper's errors pass, and
 * its end is ignored.
 *
 *     source      -a-b-c-d-
 *     stopper     -----x---
 *     takeUntilE  -a-b-|
 *
 * @example
 * const ticks = pipe(timerE(10), takeUntilE(laterE(100, 'enough')))
 * @category Filtering
 */
export const takeUntilE: StreamOperator<[stopper: EventStream<unknown>]> = /* @__PURE__ */ curry2(
  'takeUntilE',
  aStream,
  aStream,
  (stopper, source) => join([input(stopper, end, noop), input(source)]),
)

/**
 * Fires the source's last event when the source ends, if there was one.
 *
 * @example
 * await toArrayPromise(lastE(fromArrayE([1, 2, 3]))) // => [3]
 * @category Filtering
 */
export const lastE: <A>(source: EventStream<A>) => EventStream<A> = /* @__PURE__ */ curry1(
  'lastE',
  aStream,
  (source) => {
    let seen = false
    let last: unknown
    return stage(
      source,
      (_, value) => {
        seen = true
        last = value
      },
      (node) => {
        if (seen) emit(node, last)
        end(node)
      },
    )
  },
)
