import { wrongArgument } from '@pikelet/core/extend'
import { ownUrl } from './ownUrl.js'
import { rememberScroll, scrollToStart } from './scrollRestoration.js'

/**
 * Goes to another address of this origin without loading a page. It adds an entry to the history,
 * or with `{ replace: true }` takes the place of the present one. {@link routeB} and
 * {@link locationB} follow.
 *
 * The page scrolls to the top, or to the element that the fragment names. A replacement that keeps
 * the path and the fragment does not scroll, so a search field can keep its text in the query.
 *
 * An address of another origin is a `RangeError`, so one that a user supplied cannot lead away.
 *
 * @example
 * navigate('/search?q=jam')
 * navigate('?q=cream', { replace: true })
 * location.pathname + location.search // => '/search?q=cream'
 * @category Routing
 */
export function navigate(url: string | URL, options: { readonly replace?: boolean } = {}): void {
  if (typeof url !== 'string' && !(url instanceof URL)) {
    throw wrongArgument('navigate', 'a string or a URL', url)
  }
  if (typeof options !== 'object' || !options) {
    throw wrongArgument('navigate', 'options such as { replace: true }', options)
  }
  const next = ownUrl(url)
  if (!next) throw new RangeError(`navigate stays within ${location.origin}, but got "${url}"`)

  const staysPut =
    options.replace && next.pathname === location.pathname && next.hash === location.hash
  rememberScroll()
  history[options.replace ? 'replaceState' : 'pushState'](null, '', next)
  if (!staysPut) scrollToStart()
}
