import { aFunction } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Behavior } from '../define/types.js'
import { fromBinder } from '../parts/fromBinder.js'
import { sampled } from '../parts/sampled.js'

/**
 * Makes a Behavior of an outside value that can be read at any time.
 *
 * While nothing observes it, each `valueNow` calls `read`. When it wakes, it calls `listen` with a
 * `notify` function, and each call of `notify` makes it call `read` again. The function that
 * `listen` returns runs when the Behavior goes back to sleep.
 *
 * @example
 * const online = fromSampleB(
 *   () => navigator.onLine,
 *   (notify) => {
 *     const timer = setInterval(notify, 1000)
 *     return () => clearInterval(timer)
 *   },
 * )
 * @category Sources
 */
export const fromSampleB: {
  <A>(read: () => A): (listen: (notify: () => void) => (() => void) | void) => Behavior<A>
  <A>(read: () => A, listen: (notify: () => void) => (() => void) | void): Behavior<A>
} = /* @__PURE__ */ curry2('fromSampleB', aFunction, aFunction, (read, listen) =>
  sampled(
    fromBinder(({ next }) => {
      // The value is read after `listen` returns, so an earlier notification can be ignored.
      let listening = false
      const cleanup = listen(() => void (listening && next(undefined)))
      listening = true
      return cleanup
    }),
    read,
  ),
)
