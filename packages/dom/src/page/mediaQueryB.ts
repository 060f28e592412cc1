import { batch, fromSampleB, type Behavior } from '@pikelet/core'
import { describedAs, wrongArgument } from '@pikelet/core/extend'
import { listen } from '../input/listen.js'
import { releaseAll } from '../input/releaseAll.js'

// A browser reports a resize, and then each query's change on its own. Whichever comes first has
// every query read again, so that opposite queries are never both true.
const awake = /* @__PURE__ */ new Set<() => void>()
const notifyAll = (): void => batch(() => awake.forEach((notify) => notify()))

/**
 * Whether a CSS media query matches. As in CSS, a query that the browser does not understand never
 * matches.
 *
 * @example
 * const theme = ifB(mediaQueryB('(prefers-color-scheme: dark)'), 'dark', 'light')
 * @category Window
 */
export const mediaQueryB = (query: string): Behavior<boolean> => {
  if (typeof query !== 'string') throw wrongArgument('mediaQueryB', 'a media query', query)
  const matches = fromSampleB(
    // Not from the list that is listened to: reading that can cost it its `change` event.
    () => window.matchMedia(query).matches,
    (notify) => {
      awake.add(notify)
      return releaseAll(
        listen(window.matchMedia(query), 'change', notifyAll),
        listen(window, 'resize', notify),
        () => awake.delete(notify),
      )
    },
  )
  return describedAs('mediaQueryB', [query], matches)
}
