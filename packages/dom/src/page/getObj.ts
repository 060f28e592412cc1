import { resolveTarget, type Target } from './target.js'

/**
 * The element with an id. An element is returned as it is, and a missing id is an error. Give a
 * type argument to say which kind of element it is.
 *
 * @example
 * document.body.innerHTML = '<input id="city" value="Oslo">'
 * getObj<HTMLInputElement>('city').value // => 'Oslo'
 * @category Lookup
 */
export function getObj<E extends Element>(target: E): E
export function getObj<E extends Element = HTMLElement>(target: Target): E
export function getObj(target: Target): Element {
  return resolveTarget('getObj', target)
}

/**
 * Flapjax's short name for {@link getObj}.
 *
 * @example
 * document.body.innerHTML = '<p id="note">Saved</p>'
 * $('note').textContent // => 'Saved'
 * @category Lookup
 */
export const $: typeof getObj = getObj
