import type { Behavior } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { resolveSurface, type Surface } from '../page/surface.js'
import { pressedB } from './press.js'

/**
 * Whether the main mouse button, a pen or a finger is down. With a target, the pointer must also be
 * over it, wherever the press began; compare {@link mouseHeldB}. It stays up to date until its
 * scope closes, even with no observer.
 *
 * @example
 * const key = document.createElement('button')
 * const sounding = mouseDownB(key)
 * valueNow(sounding) // => false
 * @category Pointer
 */
export const mouseDownB = (target?: Surface): Behavior<boolean> => {
  const surface = resolveSurface('mouseDownB', target)
  return describedAs('mouseDownB', [surface], pressedB(surface, true))
}
