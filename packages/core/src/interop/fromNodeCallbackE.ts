import { aFunction } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { fromBinder } from '../parts/fromBinder.js'

/**
 * Makes a stream of the result of a function with a Node-style `(error, value)` callback. An error
 * of `null` or `undefined` means success. In other ways it is like `fromCallbackE`.
 *
 * @example
 * await toPromise(fromNodeCallbackE<number>((callback) => callback(null, 42))) // => 42
 * @category Interop
 */
export const fromNodeCallbackE: <A>(
  f: (callback: (error: unknown, value?: A) => void) => void,
) => EventStream<A> = /* @__PURE__ */ curry1('fromNodeCallbackE', aFunction, (f) =>
  fromBinder((_, finish) => {
    f((error: unknown, value: unknown) =>
      error === null || error === undefined ? finish.next(value) : finish.error(error),
    )
  }),
)
