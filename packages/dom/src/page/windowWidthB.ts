import { mapB, type Behavior } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import type { Size } from './geometry.js'
import { viewportB } from './viewport.js'

/**
 * The `width` of {@link windowSizeB}.
 *
 * @example
 * const columns = pipe(
 *   windowWidthB(),
 *   mapB((width) => Math.ceil(width / 320)),
 * )
 * @category Window
 */
export const windowWidthB = (): Behavior<number> =>
  describedAs(
    'windowWidthB',
    [],
    mapB((size: Size) => size.width, viewportB),
  )
