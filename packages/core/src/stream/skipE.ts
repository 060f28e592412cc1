import { aCount, aStream } from '../define/checks.js'
import { curry1, curry2 } from '../define/curry.js'
import type { Keeping, StreamOperator } from '../define/signatures.js'
import type { Behavior, EventStream } from '../define/types.js'
import { disconnect } from '../engine/graph.js'
import { type Node, noop } from '../engine/node.js'
import { beginRun } from '../engine/scope.js'
import { emit } from '../engine/stream.js'
import { input, join, never, stage } from '../nodes/stream.js'
import { aTest, consulting } from '../parts/consulting.js'

const skipping = (left: number, source: Node): Node =>
  stage(source, (node, value) => {
    if (left) left--
    else emit(node, value)
  })

/**
 * Drops the first event.
 *
 * @example
 * await toArrayPromise(skipFirstE(fromArrayE([1, 2, 3]))) // => [2, 3]
 * @category Filtering
 */
export const skipFirstE: <A>(source: EventStream<A>) => EventStream<A> = /* @__PURE__ */ curry1(
  'skipFirstE',
  aStream,
  (source) => skipping(1, source),
)

/**
 * Drops the first `count` events.
 *
 * @example
 * await toArrayPromise(pipe(fromArrayE([1, 2, 3]), skipE(2))) // => [3]
 * @category Filtering
 */
export const skipE: StreamOperator<[count: number]> = /* @__PURE__ */ curry2(
  'skipE',
  aCount,
  aStream,
  skipping,
)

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

/**
 * Drops events until `starter` fires, and lets through an event of that same step. Then it lets go
 * of the starter.
 *
 *     source      -a-b-c-d-
 *     starter     -----x---
 *     skipUntilE  -----c-d-
 *
 * @example
 * const afterASecond = pipe(timerE(100), skipUntilE(laterE(1000, 'go')))
 * @category Filtering
 */
export const skipUntilE: StreamOperator<[starter: EventStream<unknown>]> = /* @__PURE__ */ curry2(
  'skipUntilE',
  aStream,
  aStream,
  (starter, source) => {
    let open = false
    const start = (): void => {
      open = true
      disconnect(fromStarter)
      fromStarter._source = never()
    }
    const fromStarter = input(starter, start, noop)
    return join([fromStarter, input(source, (node, value) => open && emit(node, value))])
  },
)
