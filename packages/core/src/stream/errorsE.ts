import { aStream } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { noop } from '../engine/node.js'
import { stage } from '../nodes/stream.js'

/**
 * Drops a stream's values and keeps its errors, which stay errors.
 *
 * @example
 * const problems = pipe(mergeE(oneE(1), errorE('offline')), errorsE, mapErrorE(String))
 * await toArrayPromise(problems) // => ['offline']
 * @category Errors
 */
export const errorsE: (source: EventStream<unknown>) => EventStream<never> = /* @__PURE__ */ curry1(
  'errorsE',
  aStream,
  (source) => stage(source, noop),
)
