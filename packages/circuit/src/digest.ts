import { define, type PropertyField } from './field.js'

/**
 * A Behavior whose value is written to the face. On a scope, each write asks for a digest.
 *
 * @example
 * const size = atomB(3)
 * const face = {}
 * circuit(face, { 'box.size': digest(() => size) })
 * setB(4, size)
 * face // => { box: { size: 4 } }
 * @category Fields
 */
export const digest: PropertyField = (setup) => define('digest', 'property', 'digest', setup)
