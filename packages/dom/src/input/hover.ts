import { boundaryOf, isDocument } from '../page/surface.js'
import { listen, type Release } from './listen.js'
import { releaseAll } from './releaseAll.js'

const isInside = (element: Element, { clientX: x, clientY: y }: PointerEvent): boolean => {
  const { left, top, right, bottom } = element.getBoundingClientRect()
  return x >= left && x < right && y >= top && y < bottom
}

// Without `:is`, a page in quirks mode would match only links.
export const isHovered = (element: Element): boolean => element.matches(':is(:hover)')

/** Tells `handler` whether a pointer is over `surface`, each time that may have changed. */
export const listenToHover = (
  surface: Element | Document,
  handler: (over: boolean, event: PointerEvent) => void,
): Release => {
  const boundary = boundaryOf(surface)
  let releasePage: Release | undefined
  const onLeave = (event: PointerEvent): void => {
    releasePage?.()
    handler(false, event)
  }
  const onEnter = (entry: PointerEvent): void => {
    // An element that is taken from under the pointer gets no `pointerleave`.
    const onOver = (event: PointerEvent): void => {
      const stays = event.composedPath().includes(boundary) || isHovered(boundary)
      if (event.pointerId === entry.pointerId && !stays) onLeave(event)
    }
    releasePage?.()
    releasePage = listen(boundary.ownerDocument, 'pointerover', onOver, { capture: true })
    handler(true, entry)
  }
  // A captured pointer, as every finger is, does not leave until it is let go.
  const onMove = (event: PointerEvent): void => {
    const holder = event.composedPath()[0] as Partial<Element>
    const captured = holder.hasPointerCapture?.(event.pointerId)
    if (captured && !isDocument(surface)) handler(isInside(surface, event), event)
  }
  return releaseAll(
    listen(boundary, 'pointerenter', onEnter),
    listen(boundary, 'pointerleave', onLeave),
    listen(boundary, 'pointermove', onMove),
    () => releasePage?.(),
  )
}
