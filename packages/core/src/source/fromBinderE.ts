import { aFunction } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { fromBinder, type Sink } from '../parts/fromBinder.js'

/**
 * Makes a stream from any API that uses callbacks. Each time the stream wakes, it calls `bind` with
 * `{ next, error, end }`. The function that `bind` returns runs when the stream sleeps or ends. If
 * `bind` throws, the stream fires that error and ends.
 *
 * @example
 * const ticks = fromBinderE<number>(({ next }) => {
 *   const timer = setInterval(() => next(Date.now()), 1000)
 *   return () => clearInterval(timer)
 * })
 * @category Sources
 */
export const fromBinderE: <A>(bind: (sink: Sink<A>) => (() => void) | void) => EventStream<A> =
  /* @__PURE__ */ curry1('fromBinderE', aFunction, (bind) => fromBinder((sink) => bind(sink)))
