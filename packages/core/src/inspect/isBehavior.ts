import type { Behavior } from '../define/types.js'
import { isObservable } from './isObservable.js'

/**
 * Tells whether a value is a `Behavior`.
 *
 * @example
 * isBehavior(atomB(0)) // => true
 * @category Guards
 */
export const isBehavior = (value: unknown): value is Behavior<unknown> =>
  isObservable(value) && value._tag === 'Behavior'
