import { aCount, aStream } from '../define/checks.js'
import { curry1, curry2 } from '../define/curry.js'
import type { StreamOperator } from '../define/signatures.js'
import type { EventStream } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { emit } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'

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
