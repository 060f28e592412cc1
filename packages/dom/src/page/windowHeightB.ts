import { mapB, type Behavior } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import type { Size } from './geometry.js'
import { viewportB } from './viewport.js'

/**
 * The `height` of {@link windowSizeB}.
 *
 * @example
 * const visibleRows = pipe(
 *   windowHeightB(),
 *   mapB((height) => Math.ceil(height / 24)),
 * )
 * @category Window
 */
export const windowHeightB = (): Behavior<number> =>
  describedAs(
    'windowHeightB',
    [],
    mapB((size: Size) => size.height, viewportB),
  )
