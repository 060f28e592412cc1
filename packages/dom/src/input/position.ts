import { fromBinderE, mapB, startsWith, type Behavior } from '@pikelet/core'
import { describedAs, wrongArgument } from '@pikelet/core/extend'
import type { Point } from '../page/geometry.js'
import { alike } from '../page/steady.js'
import { isDocument, resolveSurface, type Surface } from '../page/surface.js'
import { listen, type Release } from './listen.js'
import { releaseAll } from './releaseAll.js'

/**
 * Where positions are measured from.
 *
 * @category Pointer
 */
export interface PositionOptions {
  /** From the top left corner of the target's border, and not of the page. */
  readonly offset?: boolean
}

export type Place = Pick<MouseEvent, 'clientX' | 'clientY' | 'pageX' | 'pageY'>

type Locate = (place: Place) => Point

const onPage: Locate = (event) => ({ x: event.pageX, y: event.pageY })

// `offsetX` would not do: it is measured from whichever descendant is under the pointer.
const within = (surface: Element | Document): Locate =>
  isDocument(surface)
    ? onPage
    : (event) => {
        const { left, top } = surface.getBoundingClientRect()
        return { x: event.clientX - left, y: event.clientY - top }
      }

export const locator = (
  operator: string,
  surface: Element | Document,
  options: PositionOptions = {},
): Locate => {
  if (typeof options !== 'object' || !options) {
    throw wrongArgument(operator, 'options such as { offset: true }', options)
  }
  return options.offset ? within(surface) : onPage
}

/** Hears where the pointer lands and moves. Of several fingers, the first is the pointer. */
export const listenToPointer = (
  surface: Element | Document,
  handler: (event: PointerEvent) => void,
): Release => {
  const ifFirst = (event: PointerEvent): void => {
    if (event.isPrimary || event.pointerType !== 'touch') handler(event)
  }
  return releaseAll(
    listen(surface, 'pointerdown', ifFirst),
    listen(surface, 'pointermove', ifFirst),
  )
}

export const positionB = (surface: Element | Document, locate: Locate): Behavior<Point> => {
  let last: Point = { x: 0, y: 0 }
  const moves = fromBinderE<Point>((sink) =>
    listenToPointer(surface, (event) => {
      const point = locate(event)
      if (!alike(last, point)) sink.next((last = point))
    }),
  )
  return startsWith(last, moves)
}

export const relativeB = <A>(
  operator: string,
  target: Surface | undefined,
  pick: (point: Point) => A,
): Behavior<A> => {
  const surface = resolveSurface(operator, target)
  return describedAs(operator, [surface], mapB(pick, positionB(surface, within(surface))))
}
