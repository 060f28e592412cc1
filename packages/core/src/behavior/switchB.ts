import { aBehavior } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { Behavior, Current } from '../define/types.js'
import { switching } from '../parts/switching.js'

/**
 * Follows the Behavior that a Behavior of Behaviors holds. It is state.
 *
 * @example
 * const [left, right] = [atomB('left'), atomB('right')]
 * const chosen = atomB<Behavior<string>>(left)
 * const shown = switchB(chosen)
 * setB(right, chosen)
 * valueNow(shown) // => 'right'
 * @category Switching
 */
export const switchB: <B extends Behavior<unknown>>(source: Behavior<B>) => Behavior<Current<B>> =
  /* @__PURE__ */ curry1('switchB', aBehavior, (source) =>
    switching('switchB', (inner) => inner, source),
  )
