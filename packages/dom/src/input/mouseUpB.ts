import { liftB, notB, type Behavior } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { isDocument, resolveSurface, type Surface } from '../page/surface.js'
import { hoveringB } from './hoveringB.js'
import { pressedB } from './press.js'

/**
 * `true` while the main mouse button, a pen and a finger are all up. With a target, the pointer
 * must also be over it. It stays up to date until its scope closes, even with no observer.
 *
 * @example
 * valueNow(mouseUpB()) // => true
 * @category Pointer
 */
export const mouseUpB = (target?: Surface): Behavior<boolean> => {
  const surface = resolveSurface('mouseUpB', target)
  const down = pressedB(surface, true)
  const up = isDocument(surface)
    ? notB(down)
    : liftB((over, pressed) => over && !pressed, hoveringB(surface), down)
  return describedAs('mouseUpB', [surface], up)
}
