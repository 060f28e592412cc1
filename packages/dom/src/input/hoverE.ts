import { fromBinderE, type EventStream } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { resolveSurface, type Surface } from '../page/surface.js'
import { listenToHover } from './hover.js'

/**
 * `true` when the mouse, a pen or a finger enters a target, or the page, and `false` when it
 * leaves. Browsers send a finger's events to the element that it first touched, so a moving finger
 * never enters another element.
 *
 * @example
 * const link = document.createElement('a')
 * const tooltipShown = pipe(hoverE(link), calmE(400), startsWith(false))
 * @category Pointer
 */
export const hoverE = (target?: Surface): EventStream<boolean> => {
  const surface = resolveSurface('hoverE', target)
  const crossings = fromBinderE<boolean>((sink) => {
    let last: boolean | undefined
    return listenToHover(surface, (over) => {
      if (over !== last) sink.next((last = over))
    })
  })
  return describedAs('hoverE', [surface], crossings)
}
