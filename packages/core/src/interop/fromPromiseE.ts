import { type Check, wrongArgument } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { report } from '../engine/errors.js'
import { transact } from '../engine/scheduler.js'
import { fromBinder } from '../parts/fromBinder.js'
import { isAbort } from './isAbort.js'

declare global {
  // This merges with the platform's own, and stands in for it where no platform types are loaded.
  interface AbortSignal {
    readonly aborted: boolean
  }
}

declare const AbortController: new () => { readonly signal: AbortSignal; abort(): void }

const aPromiseSource: Check<(signal: AbortSignal) => unknown> = (argument, operator) => {
  if (typeof argument === 'function') return argument as () => unknown
  if (typeof (argument as PromiseLike<unknown> | undefined)?.then === 'function')
    return () => argument
  throw wrongArgument(operator, 'a promise or a function that returns one', argument)
}

/**
 * For each promise, how many streams are waiting for it or have had its outcome. Streams may share
 * a promise, and its rejection is reported only if none of them gets it, and only once.
 */
const listenerCounts = /* @__PURE__ */ new WeakMap<object, number>()

function countListener(promise: object, change: 1 | -1): void {
  listenerCounts.set(promise, (listenerCounts.get(promise) ?? 0) + change)
}

function reportUnheard(promise: object, error: unknown): void {
  if (listenerCounts.get(promise) || isAbort(error)) return
  countListener(promise, 1)
  transact(report, error)
}

/**
 * Fires a promise's value, or its rejection as an error, and then ends.
 *
 * You can pass a function that returns the promise. The stream calls it each time it wakes, with a
 * signal that is aborted if the stream sleeps before the promise settles.
 *
 * If the promise rejects after the stream has gone to sleep, the error is reported as unhandled,
 * unless it comes from an abort. When your function takes the signal, any such rejection counts as
 * coming from the abort.
 *
 * @example
 * await toPromise(fromPromiseE(Promise.resolve(1))) // => 1
 * const page = fromPromiseE((signal) => fetch('/todos', { signal }))
 * @category Interop
 */
export const fromPromiseE: <A>(
  source: PromiseLike<A> | ((signal: AbortSignal) => PromiseLike<A>),
) => EventStream<A> = /* @__PURE__ */ curry1('fromPromiseE', aPromiseSource, (make) =>
  fromBinder((_, finish) => {
    const controller = new AbortController()
    const promise = Promise.resolve(make(controller.signal))
    // Each library rejects with an error of its own when aborted, so the error alone cannot tell.
    const takesSignal = make.length > 0
    let isSettled = false
    countListener(promise, 1)
    void promise.then(
      (value) => {
        isSettled = true
        finish.next(value)
      },
      (error) => {
        isSettled = true
        if (!controller.signal.aborted) finish.error(error)
        else if (!takesSignal) reportUnheard(promise, error)
      },
    )
    return () => {
      if (isSettled) return
      countListener(promise, -1)
      controller.abort()
    }
  }),
)
