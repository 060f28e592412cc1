import { define, type PropertyField } from './field.js'

/**
 * A Behavior field that is not put on the face, which is the object given to {@link circuit}. If it
 * is made from a stream, it starts as `undefined`.
 *
 * @example
 * const [{ size }] = circuit({}, { size: property(() => constantB(3)) })
 * valueNow(size) // => 3
 * @category Fields
 */
export const property: PropertyField = (setup) => define('property', 'property', 'hidden', setup)
