import type { Behavior } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import type { Size } from './geometry.js'
import { viewportB } from './viewport.js'

/**
 * The size of the window's viewport, scroll bars included.
 *
 * @example
 * const landscape = pipe(
 *   windowSizeB(),
 *   mapB(({ width, height }) => width > height),
 * )
 * @category Window
 */
export const windowSizeB = (): Behavior<Size> => describedAs('windowSizeB', [], viewportB)
