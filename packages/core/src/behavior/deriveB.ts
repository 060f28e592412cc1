import { aBehavior, aFunction } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { Behavior } from '../define/types.js'
import type { Tracker } from '../engine/dynamic.js'
import { dynamic } from '../nodes/dynamic.js'

/**
 * The function with which `deriveB` reads a Behavior and makes it an input. If that Behavior is
 * failed, it throws the error.
 *
 * @category Types
 */
export type Get = <A>(behavior: Behavior<A>) => A

/**
 * Computes a Behavior from whichever Behaviors `f` reads with `get`. Its inputs are only those that
 * the latest run read, so a branch that is not taken costs nothing.
 *
 * Like `liftB`, it runs only when its value is needed. `f` runs at most once a step, and never sees
 * a mix of old and new values. `get` works only until `f` returns.
 *
 * If `f` reads its own result, directly or through other Behaviors, `get` throws a `CycleError`.
 * The Behavior recovers when the cycle is cut.
 *
 * Keep side effects out of `f`. When more than 100 of these functions are waiting for one another's
 * results, their runs are abandoned and repeated, so that a chain of any length works.
 *
 * @example
 * const [inCelsius, celsius, fahrenheit] = [atomB(true), atomB(20), atomB(68)]
 * const shown = deriveB((get) => (get(inCelsius) ? `${get(celsius)} °C` : `${get(fahrenheit)} °F`))
 * valueNow(shown) // => '20 °C'
 * setB(false, inCelsius)
 * valueNow(shown) // => '68 °F'
 * @category Combining
 */
export const deriveB: <A>(f: (get: Get) => A) => Behavior<A> = /* @__PURE__ */ curry1(
  'deriveB',
  aFunction,
  (f) => {
    const get = (behavior: unknown): unknown => {
      if (tracker._canRead === true) return tracker._read(aBehavior(behavior, 'get'))
      throw new Error(
        'deriveB: get was called outside its function. Read every input before the function returns',
      )
    }
    const tracker: Tracker = dynamic('deriveB', () => f(get))
    return tracker._node
  },
)
