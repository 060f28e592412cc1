import { wrongArgument } from '@pikelet/core/extend'
import { resolveTarget } from './target.js'

/**
 * The elements with some ids, in a record keyed by id.
 *
 * @example
 * document.body.innerHTML = '<p id="yes">Y</p><p id="no">N</p>'
 * const { yes, no } = getObjs('yes', 'no')
 * no.textContent // => 'N'
 * @category Lookup
 */
export const getObjs = <Id extends string>(...ids: readonly Id[]): Record<Id, HTMLElement> =>
  Object.fromEntries(
    ids.map((id) => {
      if (typeof id !== 'string') throw wrongArgument('getObjs', 'an id', id)
      return [id, resolveTarget('getObjs', id)]
    }),
  ) as Record<Id, HTMLElement>

/**
 * Flapjax's short name for {@link getObjs}.
 *
 * @example
 * document.body.innerHTML = '<p id="note">Saved</p>'
 * $O('note').note.textContent // => 'Saved'
 * @category Lookup
 */
export const $O: typeof getObjs = getObjs
