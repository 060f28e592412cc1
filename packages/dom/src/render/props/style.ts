import { wrongArgument } from '@pikelet/core/extend'
import { unshadowed } from '../../page/unshadowed.js'
import type { Setter } from '../binding.js'
import { textOf } from '../children.js'
import { isPrimitive } from '../primitive.js'
import { isRecord, recordSetter } from './record.js'

/** Sets one CSS property, named in camel case or as in a style sheet. */
export const declarationSetter = (operator: string, element: Element, key: string): Setter => {
  const { style } = unshadowed(element as HTMLElement)
  const name = key[0] === '-' ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase()
  return (value) => {
    if (!isPrimitive(value)) throw wrongArgument(operator, `text or a Behavior for ${key}`, value)
    // CSS ignores a value that does not fit, so a number ends up bare wherever it may be (as in
    // `opacity` and `line-height`) and in pixels elsewhere. What fits nowhere must not leave the last.
    style.setProperty(name, '')
    if (typeof value === 'number') style.setProperty(name, `${value}px`)
    const [text, priority] = textOf(value).split(/\s*!\s*(?=important\s*$)/i)
    style.setProperty(name, text!, priority?.trim().toLowerCase())
  }
}

/** Sets `style` from a record, touching only the properties it names, or else by `setText`. */
export const styleSetter = (operator: string, element: Element, setText: Setter): Setter => {
  const setRecord = recordSetter(element, (key) => declarationSetter(operator, element, key))
  return (value) => {
    if (isRecord(value)) {
      setText(undefined)
      setRecord(value)
    } else {
      setRecord({})
      setText(value ?? undefined)
    }
  }
}
