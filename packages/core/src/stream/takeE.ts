import { aCount, aStream } from '../define/checks.js'
import { curry1, curry2 } from '../define/curry.js'
import type { StreamOperator } from '../define/signatures.js'
import type { EventStream } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { emit, end } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'
import { nothing } from '../parts/ready.js'

const taking = (left: number, source: Node): Node =>
  stage(source, (node, value) => {
    emit(node, value)
    if (!--left) end(node)
  })

/**
 * Passes on only the first event, and then ends.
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
 * Passes on the first `count` events, and ends in the same step as the last of them.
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
