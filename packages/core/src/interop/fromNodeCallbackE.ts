import { aFunction } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { bound } from '../parts/bound.js'

/**
 * As `fromCallbackE`, for a callback that takes an error first, which is `null` or `undefined` on
 * success.
 *
 * @example
 * await toPromise(fromNodeCallbackE<number>((callback) => callback(null, 42))) // => 42
 * @category Interop
 */
export const fromNodeCallbackE: <A>(
  f: (callback: (error: unknown, value?: A) => void) => void,
) => EventStream<A> = /* @__PURE__ */ curry1('fromNodeCallbackE', aFunction, (f) =>
  bound((_, finish) => {
    f((error: unknown, value: unknown) =>
      error === null || error === undefined ? finish.next(value) : finish.error(error),
    )
  }),
)
