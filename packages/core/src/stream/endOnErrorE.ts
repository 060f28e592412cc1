import { aStream } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { emit, end, passError } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'

/**
 * Ends a stream at its first error, after passing that error on.
 *
 * @example
 * const events = concatE(oneE(1), errorE('broken'), oneE(2))
 * await toArrayPromise(pipe(events, endOnErrorE, skipErrorsE)) // => [1]
 * @category Errors
 */
export const endOnErrorE: <A>(source: EventStream<A>) => EventStream<A> = /* @__PURE__ */ curry1(
  'endOnErrorE',
  aStream,
  (source) =>
    stage(source, emit, end, (node, failure) => {
      passError(node, failure)
      end(node)
    }),
)
