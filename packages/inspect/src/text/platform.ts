// The platform's objects keep what is worth showing behind getters of the platform's own.

import { platformField } from './fields.js'

/** Node and workers lack some of these classes. */
const isA = (name: 'Element' | 'Text' | 'Event' | 'DOMException' | 'URL', value: object): boolean =>
  name in globalThis && value instanceof globalThis[name]

function elementText(element: Element): string {
  const attribute = (name: string): string | null =>
    Element.prototype.getAttribute.call(element, name)
  const [id, firstClass] = [attribute('id'), attribute('class')?.trim().split(/\s+/)[0]]
  const suffix = id ? `#${id}` : firstClass ? `.${firstClass}` : ''
  return `<${platformField(Element, 'localName', element)}${suffix}>`
}

export function eventText(event: Event): string {
  const target = platformField(Event, 'target', event)
  const place = target && isA('Element', target) ? ` on ${elementText(target as Element)}` : ''
  return `${platformField(Event, 'type', event)} event${place}`
}

/** The text of an object that the platform defines, if it is one that we know. */
export function platformText(value: object): string | undefined {
  if (value instanceof Map) return `Map(${platformField(Map, 'size', value)})`
  if (value instanceof Set) return `Set(${platformField(Set, 'size', value)})`
  if (value instanceof Date) {
    const isValid = !Number.isNaN(Date.prototype.getTime.call(value))
    return isValid ? Date.prototype.toISOString.call(value) : 'Invalid Date'
  }
  if (isA('Element', value)) return elementText(value as Element)
  if (isA('Text', value)) return '<text>'
  if (isA('Event', value)) return eventText(value as Event)
  if (isA('URL', value)) return platformField(URL, 'href', value as URL)
  if (isA('DOMException', value)) {
    const read = (key: 'name' | 'message'): string =>
      platformField(DOMException, key, value as DOMException)
    return `${read('name')}: ${read('message')}`
  }
  return value === globalThis ? 'window' : undefined
}
