import { wrongArgument } from '@pikelet/core/extend'
import { isVouchedFor, Trusted } from './guard.js'

/** Marks `text` so that `guard` lets it through, as markup or as a URL. */
export const trust = <IsMarkup extends boolean>(
  operator: string,
  text: string,
  isMarkup: IsMarkup,
): Trusted<IsMarkup> => {
  if (typeof text !== 'string' && !isVouchedFor(text))
    throw wrongArgument(operator, 'a string', text)
  return Object.assign(new Trusted<IsMarkup>(), { _text: text, _isMarkup: isMarkup })
}
