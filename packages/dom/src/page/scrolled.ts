import { changes, fromSampleB, mapB, onValue, type Behavior } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { listen } from '../input/listen.js'
import { elementSizeB } from './elementSizeB.js'
import type { Point } from './geometry.js'
import { steady } from './steady.js'
import { isDocument, resolveSurface, type Surface } from './surface.js'

const scrollOf = (surface: Element | Document): Point =>
  isDocument(surface)
    ? { x: surface.defaultView?.scrollX ?? 0, y: surface.defaultView?.scrollY ?? 0 }
    : { x: surface.scrollLeft, y: surface.scrollTop }

/** One source for each surface, so that its Behaviors always tell of the same position. */
const sources = /* @__PURE__ */ new WeakMap<Element | Document, Behavior<Point>>()

export const scrolledB = <A>(
  operator: string,
  target: Surface | undefined,
  pick: (position: Point) => A,
): Behavior<A> => {
  const surface = resolveSurface(operator, target)
  const source =
    sources.get(surface) ??
    fromSampleB(
      steady(() => scrollOf(surface)),
      (notify) => {
        // An element that leaves the page goes back to the top, and only its size tells of it.
        if (!isDocument(surface)) onValue(notify, changes(elementSizeB(surface)))
        return listen(surface, 'scroll', notify)
      },
    )
  sources.set(surface, source)
  return describedAs(operator, [surface], mapB(pick, source))
}
