import { onCleanup } from '@pikelet/core'
import { afterStep } from '@pikelet/core/extend'
import { follow, type Setter } from '../binding.js'
import { isPrimitive } from '../primitive.js'
import { guard, Trusted } from '../props/guard.js'
import { type Dialect, skipRepeats } from '../props/props.js'
import { write } from '../props/write.js'

const isDefined = (element: Element): boolean => {
  const definition = customElements.get(element.localName)
  return !!definition && element instanceof definition
}

/** What waits for each tag to be defined. A promise cannot let go of a callback, but a set can. */
const waiting = /* @__PURE__ */ new Map<string, Set<() => void>>()

/** Calls `notify` once the element has its definition, unless the current scope closes first. */
const whenDefined = (element: Element, notify: () => void): void => {
  const tag = element.localName
  const listeners = waiting.get(tag) ?? new Set()
  if (!waiting.has(tag)) {
    waiting.set(tag, listeners)
    const callAll = (): void => {
      waiting.delete(tag)
      for (const listener of listeners) afterStep(listener)
    }
    // It rejects for a name that can never be defined, such as `font-face`.
    customElements.whenDefined(tag).then(callAll, () => {})
  }
  const listener = (): void => {
    // Only an element that is on the page is upgraded by itself.
    customElements.upgrade(element)
    notify()
  }
  listeners.add(listener)
  onCleanup(() => listeners.delete(listener))
}

const propertySetter = (operator: string, element: Element, name: string): Setter => {
  let latest: unknown
  let wroteAttribute = false
  /** A property set before the definition is the element's own, and would hide the class's setter. */
  let wroteEarly = false

  const apply = (value: unknown): void => {
    const isText = isPrimitive(value) || value instanceof Trusted
    const safe = guard(operator, name, value, element)
    const isEarly = !isDefined(element)
    if (wroteEarly && !isEarly && name in Object.getPrototypeOf(element))
      Reflect.deleteProperty(element, name)
    const isProperty = !isText || name in element
    if (isProperty && wroteAttribute) element.removeAttribute(name)
    wroteAttribute = !isProperty || !Reflect.set(element, name, safe)
    wroteEarly = isEarly
    latest = value
    if (wroteAttribute) write(operator, element, name, value)
  }
  const set = skipRepeats(apply)
  const applyAgain = (): unknown => wroteEarly && apply(latest)

  const start: Setter = (varying) => {
    follow(element, varying, set)
    if (isDefined(element)) applyAgain()
    else if (varying !== undefined) whenDefined(element, applyAgain)
  }
  return Object.assign(start, { _takesBehavior: true })
}

/** A custom element takes a prop as a property if it has one of that name, or the value is an object. */
export const customDialect = (operator: string, element: Element): Dialect => ({
  _setter: (name) => {
    if (/^(class|ref)$/i.test(name) || name in HTMLElement.prototype) return
    if (!/^on/i.test(name)) return propertySetter(operator, element, name)
    // A name such as `online` is a handler's, unless the element holds a plain value under it.
    const isData = /^(string|number|boolean)$/.test(typeof Reflect.get(element, name))
    return isData ? skipRepeats((value) => Reflect.set(element, name, value)) : undefined
  },
})
