import { aStream } from '../define/checks.js'
import { variadic } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { deciding, saidYes } from '../parts/conditions.js'

/**
 * Fires `true` in a step in which every stream fires, and its last value is truthy.
 *
 * @example
 * const n = fromArrayE([1, 5, 20])
 * const inRange = andE(pipe(n, mapE((n) => n > 2)), pipe(n, mapE((n) => n < 10)))
 * await toArrayPromise(inRange) // => [true]
 * @category Logic
 */
export const andE: (...streams: ReadonlyArray<EventStream<unknown>>) => EventStream<true> =
  /* @__PURE__ */ variadic('andE', aStream, (streams) =>
    deciding(streams, (fired) => (fired.every(saidYes) ? [true] : [])),
  )
