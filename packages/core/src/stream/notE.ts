import { aStream } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { mapping } from '../nodes/stream.js'

/**
 * Replaces each event with its logical opposite, as `!` does.
 *
 * @example
 * await toArrayPromise(notE(fromArrayE([true, false]))) // => [false, true]
 * @category Logic
 */
export const notE: (source: EventStream<unknown>) => EventStream<boolean> = /* @__PURE__ */ curry1(
  'notE',
  aStream,
  (source) => mapping(source, (value) => !value),
)
