import { aFunction } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { fromBinder } from '../parts/fromBinder.js'

/**
 * Makes a stream of the one value that `f` passes to its callback. The stream calls `f` when it
 * wakes, and ends after that value. A second call of the callback does nothing.
 *
 * @example
 * await toPromise(fromCallbackE<string>((done) => setTimeout(() => done('ready')))) // => 'ready'
 * @category Interop
 */
export const fromCallbackE: <A>(f: (callback: (value: A) => void) => void) => EventStream<A> =
  /* @__PURE__ */ curry1('fromCallbackE', aFunction, (f) =>
    fromBinder((_, finish) => void f(finish.next)),
  )
