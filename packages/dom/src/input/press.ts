import type { Behavior } from '@pikelet/core'
import { documentOf, isDocument } from '../page/surface.js'
import { listenToHover } from './hover.js'
import { listen, type Release } from './listen.js'
import { releaseAll } from './releaseAll.js'
import { trackedB } from './tracked.js'

/** The main button of a mouse, the tip of a pen and a finger all set the lowest bit. */
const isPressing = (event: PointerEvent): boolean => (event.buttons & 1) === 1

/**
 * Hears the end of a press, wherever it comes. It listens in the capture phase of the page, where
 * `stopPropagation` cannot hide it and the pressed element need not still exist.
 */
const listenToLift = (page: Document, pointerId: number, lift: () => void): Release => {
  const onPointer = (event: PointerEvent): void => {
    // A move tells of a release that went unheard, or that left another button down.
    const lifted = event.type !== 'pointermove' || !isPressing(event)
    if (lifted && event.pointerId === pointerId) lift()
  }
  return releaseAll(
    ...['pointerup', 'pointercancel', 'pointermove'].map((name) =>
      listen(page, name, onPointer, { capture: true }),
    ),
    listen(page.defaultView ?? page, 'blur', lift),
  )
}

/** Whether some pointer is pressing on `surface`. A press may have to stay `inside` to count. */
export const pressedB = (surface: Element | Document, inside: boolean): Behavior<boolean> =>
  trackedB(
    () => false,
    (set) => {
      const presses = new Map<number, Release>()
      const lift = (id: number): void => {
        presses.get(id)?.()
        if (presses.delete(id)) set(presses.size > 0)
      }
      const press = (id: number): void => {
        if (presses.has(id)) return
        // Looked up now, as the element may have moved into an iframe since it was made.
        const release = listenToLift(documentOf(surface), id, () => lift(id))
        presses.set(id, release)
        set(true)
      }
      const onDown = (event: PointerEvent): void => {
        if (event.button === 0) press(event.pointerId)
      }
      const onHover = (over: boolean, event: PointerEvent): void =>
        (over && isPressing(event) ? press : lift)(event.pointerId)
      return releaseAll(
        listen(surface, 'pointerdown', onDown),
        ...(inside && !isDocument(surface) ? [listenToHover(surface, onHover)] : []),
        () => presses.forEach((release) => release()),
      )
    },
  )
