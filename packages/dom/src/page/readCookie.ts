import { wrongArgument } from '@pikelet/core/extend'

const decoded = (text: string): string => {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/**
 * The value of a cookie, decoded, or `undefined` if there is none. A value with a malformed escape
 * comes back as written.
 *
 * @example
 * document.cookie = 'drink=caf%C3%A9'
 * readCookie('drink') // => 'café'
 * @category Page
 */
export const readCookie = (name: string): string | undefined => {
  if (typeof name !== 'string') throw wrongArgument('readCookie', 'a name', name)
  for (const pair of document.cookie.split(/;\s*/)) {
    const [key = '', ...rest] = pair.split('=')
    if (pair && decoded(key) === name) return decoded(rest.join('='))
  }
  return undefined
}
