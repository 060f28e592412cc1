import type { Behavior } from '@pikelet/core'
import { define, type Field, type PropertyField } from './field.js'

/**
 * A Behavior that follows assignments to the face, and whose other changes are written there. Its
 * first value comes from `setup` or, if there is no `setup`, from the face.
 *
 * @example
 * const face = { size: 0 }
 * const [{ size }] = circuit(face, { size: watch(() => constantB(3)) })
 * face.size // => 3
 * face.size = 4
 * valueNow(size) // => 4
 * @category Fields
 */
export const watch: PropertyField & (<A = unknown>() => Field<unknown, A, Behavior<A>>) = (
  setup?: unknown,
) => define('watch', 'property', 'watch', setup)
