import { extractEventE } from '@pikelet/dom'

/** How to make each output that an element has besides its events. */
export type Makers = Readonly<Record<string, () => unknown>>

/** The standard events for which some browser has no property such as `onclick`. */
const eventsWithoutHandlers =
  'animationcancel beforematch command compositionend compositionstart compositionupdate ' +
  'contextlost contextrestored focusin focusout pointerrawupdate scrollend ' +
  'touchcancel touchend touchmove touchstart'

const eventNamesOf = (element: Element): string[] => {
  const names = eventsWithoutHandlers.split(' ')
  for (let type = element; (type = Object.getPrototypeOf(type));) {
    for (const key of Object.getOwnPropertyNames(type)) {
      if (key.startsWith('on')) names.push(key.slice(2))
    }
  }
  return names
}

/**
 * The outputs of `element`, each made when it is first read. Any other name is that of an event, as
 * for `addEventListener`: no list could know those of every browser and every custom element.
 * A spread needs a list, and copies the standard events and whatever has been read.
 */
export const offeredBy = (element: Element, makers: Makers = {}): unknown => {
  const made: Record<string | symbol, unknown> = { element }
  // `await` and the type guards ask any object for `then` and `_tag`.
  const isOutput = (name: string | symbol): name is string =>
    typeof name === 'string' && name !== 'then' && name !== '_tag'
  const output = (name: string | symbol): unknown =>
    isOutput(name) ? (made[name] ??= makers[name]?.() ?? extractEventE(element, name)) : undefined
  return new Proxy(made, {
    has: (_, name) => isOutput(name),
    get: (_, name) => output(name),
    ownKeys: () => [...new Set([...Object.keys({ ...made, ...makers }), ...eventNamesOf(element)])],
    getOwnPropertyDescriptor: (_, name) =>
      isOutput(name)
        ? { get: () => output(name), enumerable: true, configurable: true }
        : undefined,
  })
}
