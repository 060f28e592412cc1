import { mapE, type EventStream } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import type { Point } from '../page/geometry.js'
import { resolveSurface, type Surface } from '../page/surface.js'
import { eventsOf } from './events.js'
import { locator, type Place, type PositionOptions } from './position.js'

/** Where the pointer clicked, or the middle of an element that was clicked without one. */
const placeOfClick = (click: MouseEvent): Place => {
  const target = (click.composedPath()[0] ?? click.target) as HTMLInputElement | null
  // The first box, because the middle of a link that wraps may lie between its lines.
  const box = target?.getClientRects?.()[0]
  if (!box) return click
  const { clientX: x, clientY: y } = click
  const hasNoPointer = !click.detail && !x && !y
  const isOutside = x < box.left || x > box.right || y < box.top || y > box.bottom
  const isFromLabel = isOutside && target.labels?.length
  if (!hasNoPointer && !isFromLabel) return click
  const [clientX, clientY] = [box.left + box.width / 2, box.top + box.height / 2]
  const { scrollX = 0, scrollY = 0 } = target.ownerDocument.defaultView ?? {}
  return { clientX, clientY, pageX: clientX + scrollX, pageY: clientY + scrollY }
}

/**
 * Where each click or tap on a target, or on the document, falls. Positions are on the page, or in
 * the target with `{ offset: true }`. A click that comes from a key, a script or a control's label
 * falls in the middle of the element that it activates.
 *
 * @example
 * const board = document.createElement('div')
 * const columns = pipe(
 *   clickPositionsE(board, { offset: true }),
 *   mapE(({ x }) => Math.floor(x / 50)),
 * )
 * @category Pointer
 */
export const clickPositionsE = (
  target?: Surface,
  options?: PositionOptions,
): EventStream<Point> => {
  const operator = 'clickPositionsE'
  const surface = resolveSurface(operator, target)
  const clicks = mapE(placeOfClick, eventsOf<MouseEvent>(operator, surface, 'click'))
  return describedAs(operator, [surface], mapE(locator(operator, surface, options), clicks))
}
