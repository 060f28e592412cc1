import type { Behavior } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { boundaryOf, resolveSurface, type Surface } from '../page/surface.js'
import { isHovered, listenToHover } from './hover.js'
import { trackedB } from './tracked.js'

/**
 * Whether the mouse, a pen or a finger is over a target, or over the page. It follows
 * {@link hoverE}, and starts as `true` if the mouse is already there. It stays up to date until its
 * scope closes, even with no observer.
 *
 * @example
 * const card = document.createElement('div')
 * const shade = ifB(hoveringB(card), 'gold', 'white')
 * valueNow(shade) // => 'white'
 * @category Pointer
 */
export const hoveringB = (target?: Surface): Behavior<boolean> => {
  const surface = resolveSurface('hoveringB', target)
  const hovering = trackedB(
    () => isHovered(boundaryOf(surface)),
    (set) => listenToHover(surface, set),
  )
  return describedAs('hoveringB', [surface], hovering)
}
