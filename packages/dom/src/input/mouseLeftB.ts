import type { Behavior } from '@pikelet/core'
import type { Surface } from '../page/surface.js'
import { relativeB } from './position.js'

/**
 * The `left` of {@link mouseB}.
 *
 * @example
 * const trailing = pipe(mouseLeftB(document), delayB(200))
 * @category Pointer
 */
export const mouseLeftB = (target?: Surface): Behavior<number> =>
  relativeB('mouseLeftB', target, ({ x }) => x)
