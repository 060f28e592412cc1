import { fromBinderE, type EventStream } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import type { Point } from '../page/geometry.js'
import { boundaryOf, resolveSurface, type Surface } from '../page/surface.js'
import { listen } from './listen.js'
import { listenToPointer } from './position.js'
import { releaseAll } from './releaseAll.js'

/**
 * How far the mouse, a pen or a finger goes on the page with each move over a target, or over the
 * document. For dragging, leave the target out, because a fast pointer can leave the element that
 * it is dragging.
 *
 * @example
 * const box = document.createElement('div')
 * const place = pipe(
 *   mouseDeltasE(),
 *   filterE(mouseHeldB(box)),
 *   scanB({ x: 0, y: 0 }, (at, by) => ({ x: at.x + by.x, y: at.y + by.y })),
 * )
 * @category Pointer
 */
export const mouseDeltasE = (target?: Surface): EventStream<Point> => {
  const surface = resolveSurface('mouseDeltasE', target)
  const deltas = fromBinderE<Point>((sink) => {
    let last: PointerEvent | undefined
    const onPointer = (event: PointerEvent): void => {
      // The browser's own figure is rounded and ignores scrolling, so it serves only for a move
      // whose start was not heard.
      const delta =
        last && last.pointerId === event.pointerId
          ? { x: event.pageX - last.pageX, y: event.pageY - last.pageY }
          : { x: event.movementX, y: event.movementY }
      last = event
      if (event.type === 'pointermove' && (delta.x || delta.y)) sink.next(delta)
    }
    return releaseAll(
      listenToPointer(surface, onPointer),
      listen(boundaryOf(surface), 'pointerleave', () => (last = undefined)),
    )
  })
  return describedAs('mouseDeltasE', [surface], deltas)
}
