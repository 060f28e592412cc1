import { wrongArgument } from '@pikelet/core/extend'
import { isVouchedFor, Trusted } from './guard.js'

/**
 * Markup that its author vouches for. Made by `unsafeHtml`.
 *
 * @category Trusted text
 */
export type UnsafeHtml = Trusted<true>

/**
 * A URL that its author vouches for. Made by `unsafeUrl`.
 *
 * @category Trusted text
 */
export type UnsafeUrl = Trusted<false>

const trust = <IsMarkup extends boolean>(
  operator: string,
  text: string,
  isMarkup: IsMarkup,
): Trusted<IsMarkup> => {
  if (typeof text !== 'string' && !isVouchedFor(text))
    throw wrongArgument(operator, 'a string', text)
  return Object.assign(new Trusted<IsMarkup>(), { _text: text, _isMarkup: isMarkup })
}

/**
 * Lets `text` through as markup, for `innerHTML` and `srcdoc`. Nothing is sanitized, so it must
 * hold no text of your users'.
 *
 * @example
 * DIV({ innerHTML: unsafeHtml('<b>Hot</b>') }).firstElementChild?.tagName // => 'B'
 * @category Trusted text
 */
export const unsafeHtml = (text: string): UnsafeHtml => trust('unsafeHtml', text, true)

/**
 * Lets `text` through as a URL even if it is a script, as for a bookmarklet.
 *
 * @example
 * A({ href: unsafeUrl('javascript:print()') }).getAttribute('href') // => 'javascript:print()'
 * @category Trusted text
 */
export const unsafeUrl = (text: string): UnsafeUrl => trust('unsafeUrl', text, false)
