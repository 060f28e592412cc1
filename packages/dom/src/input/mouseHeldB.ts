import type { Behavior } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { resolveSurface, type Surface } from '../page/surface.js'
import { pressedB } from './press.js'

/**
 * Whether a target, or the page, is being held: the main mouse button, a pen or a finger went down
 * on it and has not come up. Use this for dragging. It stays `true` when the pointer leaves the
 * target or the window, and turns `false` wherever the pointer is let go, when the browser cancels
 * the gesture, and when the window loses focus. It stays up to date until its scope closes, even
 * with no observer.
 *
 * Give the target the style `touch-action: none`, or a finger will scroll the page instead.
 *
 * @example
 * const handle = document.createElement('div')
 * const cursor = ifB(mouseHeldB(handle), 'grabbing', 'grab')
 * valueNow(cursor) // => 'grab'
 * @category Pointer
 */
export const mouseHeldB = (target?: Surface): Behavior<boolean> => {
  const surface = resolveSurface('mouseHeldB', target)
  return describedAs('mouseHeldB', [surface], pressedB(surface, false))
}
