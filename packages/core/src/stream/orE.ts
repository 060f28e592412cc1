import { aStream } from '../define/checks.js'
import { variadic } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { decideEachStep } from '../parts/conditions.js'

/**
 * Fires `true` once in each step in which any of the streams fires a truthy value.
 *
 * @example
 * await toArrayPromise(orE(fromArrayE([false, true]), oneE(false))) // => [true]
 * @category Logic
 */
export const orE: (...streams: ReadonlyArray<EventStream<unknown>>) => EventStream<true> =
  /* @__PURE__ */ variadic('orE', aStream, (streams) =>
    decideEachStep(streams, (fired) => (fired.flat().some(Boolean) ? [true] : [])),
  )
