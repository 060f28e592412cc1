import type { Behavior } from '@pikelet/core'
import type { Offset } from '../page/geometry.js'
import type { Surface } from '../page/surface.js'
import { relativeB } from './position.js'

/**
 * Where the mouse, a pen or a finger last was over a target, from the target's top left corner. The
 * default target is the document, which gives the position on the page. It starts at zero, because
 * a browser does not say where the pointer is until it moves. It stays up to date until its scope
 * closes, even with no observer.
 *
 * @example
 * const mouse = mouseB(document)
 * valueNow(mouse) // => { left: 0, top: 0 }
 * @category Pointer
 */
export const mouseB = (target?: Surface): Behavior<Offset> =>
  relativeB('mouseB', target, ({ x, y }) => ({ left: x, top: y }))
