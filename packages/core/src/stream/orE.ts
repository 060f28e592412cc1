import { aStream } from '../define/checks.js'
import { variadic } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { deciding } from '../parts/conditions.js'

/**
 * Fires `true`, once, in a step in which any stream fires a truthy value.
 *
 * @example
 * await toArrayPromise(orE(fromArrayE([false, true]), oneE(false))) // => [true]
 * @category Logic
 */
export const orE: (...streams: ReadonlyArray<EventStream<unknown>>) => EventStream<true> =
  /* @__PURE__ */ variadic('orE', aStream, (streams) =>
    deciding(streams, (fired) => (fired.flat().some(Boolean) ? [true] : [])),
  )
