import { aBehavior } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { Behavior, Current } from '../define/types.js'
import { switching } from '../parts/switching.js'

/**
 * Flattens a Behavior of Behaviors, by following whichever one it holds now.
 *
 * The result is state: it keeps updating until its scope closes, even with no observer.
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
