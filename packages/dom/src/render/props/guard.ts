import { wrongArgument } from '@pikelet/core/extend'

/** Text that may run as code. It is a class so that parsed JSON can never pass for it. */
export class Trusted<IsMarkup extends boolean> {
  declare private readonly nominal: never
  declare readonly _text: string
  declare readonly _isMarkup: IsMarkup
}

export const PROTOTYPE_NAME = /^(__proto__|constructor|prototype)$/

/** The page's own Trusted Types, where the browser has them. */
declare const trustedTypes:
  | (Record<'isHTML' | 'isScript' | 'isScriptURL', (value: unknown) => boolean> & {
      readonly emptyHTML: unknown
    })
  | undefined

export const browserPolicy = (): typeof trustedTypes =>
  typeof trustedTypes === 'undefined' ? undefined : trustedTypes

/** Whether one of the page's Trusted Types policies made `value`. */
export const isVouchedFor = (value: unknown): boolean => {
  const policy = browserPolicy()
  return !!policy && (policy.isHTML(value) || policy.isScriptURL(value) || policy.isScript(value))
}

export const MARKUP_NAME = /^(innerhtml|outerhtml|srcdoc)$/i

/** Whether the browser may follow what `name` holds as a URL. */
const holdsUrl = (name: string, element?: Element): boolean =>
  /^(?!data-|aria-)(.*[-:]|form)?(href|src|action|poster|cite)$/i.test(name) ||
  // SVG can animate an `href` through these, and `values` is a list.
  (/^(to|from|by|values)$/i.test(name) && /^(set|animate)$/.test(element?.localName ?? 'set')) ||
  (/^data$/i.test(name) && (element?.localName ?? 'object') === 'object')

/**
 * What may be written to the attribute or property `name`. Refuses text that would be code.
 * Attribute names ignore case, so the patterns do too.
 */
export const guard = (
  operator: string,
  name: string,
  value: unknown,
  element?: Element,
): unknown => {
  if (PROTOTYPE_NAME.test(name)) throw new TypeError(`${operator} refuses to write to ${name}`)
  if (value == null) return value
  if (/^(on|ref$)/i.test(name)) throw wrongArgument(operator, `a function for ${name}`, value)

  const isMarkup = MARKUP_NAME.test(name)
  if (value instanceof Trusted && value._isMarkup === isMarkup) return value._text
  if (isMarkup && browserPolicy()?.isHTML(value)) return value
  if (isMarkup) throw wrongArgument(operator, `unsafeHtml(text) for ${name}`, value)

  // A URL parser skips leading controls and spaces, and tabs and line breaks anywhere.
  const isScriptUrl =
    holdsUrl(name, element) &&
    (/^values$/i.test(name) ? /(^|;)[\0- ]*javascript:/i : /^[\0- ]*javascript:/i).test(
      `${value as string}`.replace(/[\t\n\r]/g, ''),
    )
  if (isScriptUrl) {
    throw wrongArgument(operator, `unsafeUrl(text) for a javascript: URL in ${name}`, value)
  }
  return value
}
