import type { Trusted } from './guard.js'
import { trust } from './trust.js'

/**
 * Markup that its author vouches for. Made by `unsafeHtml`.
 *
 * @category Trusted text
 */
export type UnsafeHtml = Trusted<true>

/**
 * Lets `text` through as markup, for `innerHTML` and `srcdoc`. Nothing is sanitized, so it must
 * hold no text of your users'.
 *
 * @example
 * DIV({ innerHTML: unsafeHtml('<b>Hot</b>') }).firstElementChild?.tagName // => 'B'
 * @category Trusted text
 */
export const unsafeHtml = (text: string): UnsafeHtml => trust('unsafeHtml', text, true)
