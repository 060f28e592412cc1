import type { Behavior } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import type { Point } from '../page/geometry.js'
import { resolveSurface, type Surface } from '../page/surface.js'
import { locator, positionB, type PositionOptions } from './position.js'

/**
 * Where the mouse, a pen or a finger last was over a target, or over the document. Positions are on
 * the page, or in the target with `{ offset: true }`. It starts at zero. It stays up to date until
 * its scope closes, even with no observer.
 *
 * @example
 * const canvas = document.createElement('canvas')
 * const brush = mousePositionB(canvas, { offset: true })
 * valueNow(brush) // => { x: 0, y: 0 }
 * @category Pointer
 */
export const mousePositionB = (target?: Surface, options?: PositionOptions): Behavior<Point> => {
  const surface = resolveSurface('mousePositionB', target)
  const locate = locator('mousePositionB', surface, options)
  return describedAs('mousePositionB', [surface], positionB(surface, locate))
}
