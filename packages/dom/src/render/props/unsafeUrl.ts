import type { Trusted } from './guard.js'
import { trust } from './trust.js'

/**
 * A URL that its author vouches for. Made by `unsafeUrl`.
 *
 * @category Trusted text
 */
export type UnsafeUrl = Trusted<false>

/**
 * Lets `text` through as a URL even if it is a script, as for a bookmarklet.
 *
 * @example
 * A({ href: unsafeUrl('javascript:print()') }).getAttribute('href') // => 'javascript:print()'
 * @category Trusted text
 */
export const unsafeUrl = (text: string): UnsafeUrl => trust('unsafeUrl', text, false)
