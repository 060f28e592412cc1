import { wrongArgument } from '@pikelet/core/extend'
import { unshadowed } from '../../page/unshadowed.js'
import { isPrimitive } from '../primitive.js'
import { browserPolicy, guard, isVouchedFor, MARKUP_NAME } from './guard.js'

/** The words for `false` and `true` of an attribute that is not just present or absent. */
const wordsOf = (name: string): readonly string[] | undefined => {
  if (name === 'translate') return ['no', 'yes']
  if (/^autoc/.test(name)) return ['off', 'on']
  const isSpelledOut =
    /^(aria-|data-|draggable|spellcheck|contenteditable|writingsug|focusable|preserveAlpha)/
  return isSpelledOut.test(name) ? ['false', 'true'] : undefined
}

const namespaceOf = (name: string): string | false =>
  name.startsWith('xlink:')
    ? 'http://www.w3.org/1999/xlink'
    : name.startsWith('xml:') && 'http://www.w3.org/XML/1998/namespace'

export type Fields = Record<string, unknown>

/** Writes one plain value to an attribute or a property. `null` and `undefined` remove it. */
export const write = (operator: string, element: Element, name: string, given: unknown): void => {
  // The commonest props can do no harm.
  const isHarmless = name === 'class' || name.startsWith('aria-') || name.startsWith('data-')
  if (isHarmless && typeof given === 'string') return unshadowed(element).setAttribute(name, given)
  const value = isHarmless ? given : guard(operator, name, given, element)

  // A name with a capital, such as `scrollTop`, is a property's. SVG has attributes with capitals
  // too, but their properties are read-only.
  if (!isHarmless && /[A-Z]/.test(name) && name in element) {
    const isText = typeof element[name as keyof Element] === 'string'
    const blank = isText ? (MARKUP_NAME.test(name) && browserPolicy()?.emptyHTML) || '' : null
    if (Reflect.set(element, name, value ?? blank) && value != null) return
  }

  let text = (value as URL | null)?.href ?? value
  if (typeof text === 'boolean') text = wordsOf(name)?.[+text] ?? (text ? '' : null)
  if (!isPrimitive(text) && !isVouchedFor(text))
    throw wrongArgument(operator, `text or a Behavior for ${name}`, value)

  const namespace = namespaceOf(name)
  if (text == null) unshadowed(element).removeAttribute(name)
  // A content security policy refuses the attribute, but not the object model.
  else if (name === 'style') unshadowed(element as HTMLElement).style.cssText = text as string
  else if (namespace) unshadowed(element).setAttributeNS(namespace, name, text as string)
  else unshadowed(element).setAttribute(name, text as string)
}
