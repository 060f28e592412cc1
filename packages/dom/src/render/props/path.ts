import { constantB } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import { isElement } from '../../page/target.js'
import { follow, type Setter } from '../binding.js'
import { isPrimitive } from '../primitive.js'
import { dialectOf } from '../tags/dialects.js'
import { refuseScriptText } from '../tags/script.js'
import { guard, PROTOTYPE_NAME } from './guard.js'
import { propSetter } from './props.js'
import { declarationSetter } from './style.js'
import { type Fields, write } from './write.js'

/** Properties that lead to a URL without having the name of one. */
const URL_PROPERTY = /^(location|baseVal)$/

const setProp = (operator: string, element: Element, name: string, value: unknown): void => {
  const set = dialectOf(operator, element)?._setter?.(name) ?? propSetter(operator, element, name)
  // Each value gets a new setter, so that a repeat is written too. A new setter skips `undefined`
  // and an empty class, and would take a plain `value` for the control's default.
  if (name === 'class' && !value) write(operator, element, name, null)
  else follow(element, name === 'value' ? constantB(value ?? null) : (value ?? null), set)
}

/** A path can end at an element, an attribute or a script's text, and each keeps its guards. */
const setField = (operator: string, holder: object, name: string, value: unknown): void => {
  const { ownerElement, parentElement, nodeType } = holder as Partial<Attr>
  if (isElement(holder)) return setProp(operator, holder, name, value)
  if (ownerElement) return write(operator, ownerElement, (holder as Attr).name, value)
  if (parentElement?.localName === 'script') refuseScriptText(operator)
  if (nodeType && !(name in holder)) {
    throw new RangeError(`${operator} found no field "${name}" in a ${(holder as Node).nodeName}`)
  }
  const isText = nodeType === 3
  ;(holder as Fields)[name] = isText
    ? (value ?? '')
    : guard(operator, URL_PROPERTY.test(name) ? 'href' : name, value)
}

/** Writes to the prop or the path of properties that `field` names. */
export const pathSetter = (operator: string, node: Node, field: unknown): Setter => {
  const path = [field].flat() as string[]
  if (!path.length || !path.every((name) => typeof name === 'string' && name)) {
    throw wrongArgument(operator, 'the name of a field or a path of names', field)
  }
  const forbidden = path.find((name) => PROTOTYPE_NAME.test(name))
  if (forbidden) throw new TypeError(`${operator} refuses a path through ${forbidden}`)

  const name = path.pop() as string
  if (isElement(node)) {
    const via = path.join('.')
    if (via === 'style' && name !== 'cssText') return declarationSetter(operator, node, name)
    if (via === '' && name === 'style') {
      const set = propSetter(operator, node, name)
      return (value) => follow(node, value, set)
    }
    if (via === 'dataset') {
      const attribute = `data-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`
      return (value) => write(operator, node, attribute, value)
    }
  }

  const findHolder = (): object =>
    path.reduce<object>((holder, step) => {
      const next = (holder as Fields)[step]
      if (!isPrimitive(next)) return next as object
      throw new RangeError(`${operator} found no object at "${step}" in ${JSON.stringify(field)}`)
    }, node)
  findHolder()
  return (value) => setField(operator, findHolder(), name, value)
}
