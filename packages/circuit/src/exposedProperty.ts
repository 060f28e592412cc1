import { define, type PropertyField } from './field.js'

/**
 * A Behavior that is also put on the face.
 *
 * @example
 * const face = {} as { size: Behavior<number> }
 * circuit(face, { size: exposedProperty(() => constantB(3)) })
 * valueNow(face.size) // => 3
 * @category Fields
 */
export const exposedProperty: PropertyField = (setup) =>
  define('exposedProperty', 'property', 'exposed', setup)
