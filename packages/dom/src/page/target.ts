import { wrongArgument } from '@pikelet/core/extend'
import { unshadowed } from './unshadowed.js'

/**
 * An element, or the id of one in the document.
 *
 * @category Page
 */
export type Target = Element | string

/** Asks the node and not its class, because each iframe has classes of its own. */
export const isElement = (value: unknown): value is Element =>
  !!value && unshadowed(value as Node).nodeType === 1

/** The element that `target` stands for. Errors name `operator`. */
export const resolveTarget = (operator: string, target: Target): Element => {
  if (isElement(target)) return target
  if (typeof target !== 'string') throw wrongArgument(operator, 'an element or its id', target)
  const element = document.getElementById(target)
  if (element) return element
  const hint = target[0] === '#' ? ': leave out the #' : ''
  throw new RangeError(`${operator} found no element with the id "${target}"${hint}`)
}
