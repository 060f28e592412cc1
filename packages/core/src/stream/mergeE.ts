import { aStream } from '../define/checks.js'
import { variadic } from '../define/curry.js'
import type { EventStream, ValueOf } from '../define/types.js'
import { merge } from '../parts/merge.js'

/**
 * Fires the events of all the streams, and ends when all of them have ended. Events that fire in
 * the same step come in the order of the arguments.
 *
 *     a          -1---2-|
 *     b          ---x-y---|
 *     mergeE     -1-x-(2y)---|
 *
 * @example
 * await toArrayPromise(mergeE(oneE(1), oneE('two'))) // => [1, 'two']
 * @category Combining
 */
export const mergeE: <Streams extends ReadonlyArray<EventStream<unknown>>>(
  ...streams: Streams
) => EventStream<ValueOf<Streams[number]>> = /* @__PURE__ */ variadic('mergeE', aStream, merge)
