import { onCleanup, type Stop } from '@pikelet/core'
import { listen } from '../input/listen.js'
import { releaseAll } from '../input/releaseAll.js'
import { navigate } from './navigate.js'
import { ownUrl } from './ownUrl.js'
import { forgetScroll, restoreScrolling, scrollToStart } from './scrollRestoration.js'
import { isElement } from './target.js'

const isPlain = (click: MouseEvent): boolean =>
  !(click.button || click.ctrlKey || click.metaKey || click.shiftKey || click.altKey)

const isLink = (target: EventTarget): target is Element =>
  isElement(target) && target.matches('a[href], area[href]')

/** Whether the link asks for nothing but to be shown in this window. */
const isOrdinary = (link: Element): boolean => {
  const target =
    link.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target')
  return (
    /^(_self)?$/i.test(target ?? '') &&
    !link.matches('[download], [rel~="external" i]') &&
    !(link as HTMLElement).isContentEditable
  )
}

const isWithinPage = (url: URL): boolean => url.href.startsWith(`${location.href.split('#')[0]}#`)

const follow = (click: MouseEvent): void => {
  const link = click.composedPath().find(isLink)
  if (!link || click.defaultPrevented || !isPlain(click) || !isOrdinary(link)) return
  const url = ownUrl(link.getAttribute('href') ?? '')
  if (!url) return
  if (isWithinPage(url)) return forgetScroll(url)
  click.preventDefault()
  // As in a browser, a link to the present address adds no entry, but does go back to the top.
  const replace = url.href === location.href
  navigate(url, { replace })
  if (replace) scrollToStart()
}

/**
 * Turns plain clicks on links of this origin into {@link navigate}, until it is stopped or its scope
 * closes. Meanwhile Back, Forward and a reload return to where the page was scrolled, even if its
 * content takes a few seconds to arrive.
 *
 * The browser keeps a click that has a modifier key or was prevented, a link with `target`,
 * `download` or `rel="external"`, and a link to a fragment of the present page.
 *
 * @example
 * const link = A({ href: '/about' }, 'About')
 * mount(document.body, () => {
 *   followLinks()
 *   return link
 * })
 * link.click()
 * location.pathname // => '/about'
 * @category Routing
 */
export const followLinks = (): Stop =>
  // The window hears a click last, so every handler on the way has had its chance to prevent it.
  onCleanup(releaseAll(listen(window, 'click', follow), restoreScrolling()))
