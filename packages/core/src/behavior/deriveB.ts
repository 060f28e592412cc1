import { aBehavior, aFunction } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { Behavior } from '../define/types.js'
import type { Tracker } from '../engine/dynamic.js'
import { dynamic } from '../nodes/dynamic.js'

/**
 * Reads a Behavior inside the function of `deriveB`, and makes it an input. If the Behavior is
 * failed, it throws the error.
 *
 * @category Types
 */
export type Get = <A>(behavior: Behavior<A>) => A

/**
 * A Behavior that `f` computes from the Behaviors that it reads with `get`. Only those that its
 * latest run read are its inputs, so a branch that is not taken costs nothing.
 *
 * It is lazy and pure, like `liftB`: `f` runs at most once a step, and never sees a mix of old and
 * new values. `get` works only until `f` returns. Reading the result itself, directly or through
 * other Behaviors, throws a `CycleError`, which clears when the cycle is cut. When more than 100
 * functions are waiting for one another's results, their runs are abandoned and repeated, so that
 * a chain of any length works.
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
      if (tracker._canRead) return tracker._read(aBehavior(behavior, 'get'))
      throw new Error(
        'deriveB: get was called outside its function. Read every input before the function returns',
      )
    }
    const tracker: Tracker = dynamic('deriveB', () => f(get))
    return tracker._node
  },
)
