import { aStream } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { handle } from '../engine/errors.js'
import { emit, end } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'

/**
 * Drops a stream's errors and keeps its values. The errors count as handled.
 *
 * @example
 * await toArrayPromise(skipErrorsE(mergeE(errorE('offline'), oneE(1)))) // => [1]
 * @category Errors
 */
export const skipErrorsE: <A>(source: EventStream<A>) => EventStream<A> = /* @__PURE__ */ curry1(
  'skipErrorsE',
  aStream,
  (source) => stage(source, emit, end, (_, failure) => handle(failure)),
)
