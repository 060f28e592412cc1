import type { Behavior } from '@pikelet/core'
import { scrolledB } from './scrolled.js'
import type { Surface } from './surface.js'

/**
 * The `y` of {@link scrollB}.
 *
 * @example
 * const headerShrunk = pipe(
 *   scrollYB(),
 *   mapB((y) => y > 80),
 * )
 * @category Window
 */
export const scrollYB = (target?: Surface): Behavior<number> =>
  scrolledB('scrollYB', target, ({ y }) => y)
