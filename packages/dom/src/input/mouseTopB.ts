import type { Behavior } from '@pikelet/core'
import type { Surface } from '../page/surface.js'
import { relativeB } from './position.js'

/**
 * The `top` of {@link mouseB}.
 *
 * @example
 * const nearTheTop = pipe(
 *   mouseTopB(document),
 *   mapB((top) => top < 40),
 * )
 * @category Pointer
 */
export const mouseTopB = (target?: Surface): Behavior<number> =>
  relativeB('mouseTopB', target, ({ y }) => y)
