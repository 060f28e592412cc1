import { anArray } from './rows.js'

/**
 * Tells whether `item` is in the array, by `===`.
 *
 * @example
 * member(2, [1, 2]) // => true
 * @category Arrays
 */
export function member<A>(item: A, array: ArrayLike<A>): boolean {
  return Array.prototype.indexOf.call(anArray(array, 'member'), item) >= 0
}
