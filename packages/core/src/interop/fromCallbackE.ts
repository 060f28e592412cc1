import { aFunction } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { bound } from '../parts/bound.js'

/**
 * Calls `f` when it wakes, fires what `f` passes to its callback, and ends. A second call of the
 * callback does nothing.
 *
 * @example
 * await toPromise(fromCallbackE<string>((done) => setTimeout(() => done('ready')))) // => 'ready'
 * @category Interop
 */
export const fromCallbackE: <A>(f: (callback: (value: A) => void) => void) => EventStream<A> =
  /* @__PURE__ */ curry1('fromCallbackE', aFunction, (f) =>
    bound((_, finish) => void f(finish.next)),
  )
