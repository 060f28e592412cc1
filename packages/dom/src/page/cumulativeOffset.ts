import type { Offset } from './geometry.js'
import { resolveTarget, type Target } from './target.js'

/**
 * Where the top left corner of an element is on its page, however far the page is scrolled.
 *
 * @example
 * const { left, top } = cumulativeOffset(document.body)
 * @category Page
 */
export const cumulativeOffset = (target: Target): Offset => {
  const element = resolveTarget('cumulativeOffset', target)
  const view = element.isConnected ? element.ownerDocument.defaultView : null
  const { left, top } = element.getBoundingClientRect()
  return { left: left + (view?.scrollX ?? 0), top: top + (view?.scrollY ?? 0) }
}
