import { resolveTarget } from './target.js'

/**
 * The elements with some ids, in the order asked for.
 *
 * @example
 * document.body.innerHTML = '<p id="yes">Y</p><p id="no">N</p>'
 * const [no, yes] = getObjsA('no', 'yes')
 * yes.textContent // => 'Y'
 * @category Lookup
 */
export const getObjsA = <Ids extends readonly string[]>(
  ...ids: Ids
): { -readonly [I in keyof Ids]: HTMLElement } =>
  ids.map((id) => resolveTarget('getObjsA', id)) as { -readonly [I in keyof Ids]: HTMLElement }

/**
 * Flapjax's short name for {@link getObjsA}.
 *
 * @example
 * document.body.innerHTML = '<p id="yes">Y</p><p id="no">N</p>'
 * $A('yes', 'no').length // => 2
 * @category Lookup
 */
export const $A: typeof getObjsA = getObjsA
