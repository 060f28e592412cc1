import { buildOf, type AnyComponent } from './description.js'

/**
 * Tells whether a value is a component.
 *
 * @example
 * isComponent(div('Hello')) // => true
 * isComponent('Hello') // => false
 * @category Components
 */
export const isComponent = (value: unknown): value is AnyComponent => !!buildOf(value)
