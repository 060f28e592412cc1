import type { Behavior } from '@pikelet/core'
import { scrolledB } from './scrolled.js'
import type { Surface } from './surface.js'

/**
 * The `x` of {@link scrollB}.
 *
 * @example
 * const carousel = document.createElement('div')
 * const slide = pipe(
 *   scrollXB(carousel),
 *   mapB((x) => Math.round(x / 640)),
 * )
 * @category Window
 */
export const scrollXB = (target?: Surface): Behavior<number> =>
  scrolledB('scrollXB', target, ({ x }) => x)
