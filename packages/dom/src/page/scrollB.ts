import type { Behavior } from '@pikelet/core'
import type { Point } from './geometry.js'
import { scrolledB } from './scrolled.js'
import type { Surface } from './surface.js'

/**
 * How far an element, or the page, is scrolled.
 *
 * @example
 * valueNow(scrollB()) // => { x: 0, y: 0 }
 * @category Window
 */
export const scrollB = (target?: Surface): Behavior<Point> =>
  scrolledB('scrollB', target, (position) => position)
