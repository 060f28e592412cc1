import { aFunction } from '../define/checks.js'
import { anArray } from './rows.js'

/**
 * Makes an array of the items that pass `test`.
 *
 * @example
 * filter((n) => n > 1, [1, 2, 3]) // => [2, 3]
 * @category Arrays
 */
export function filter<A, B extends A>(test: (item: A) => item is B, array: ArrayLike<A>): B[]
export function filter<A>(test: (item: A) => unknown, array: ArrayLike<A>): A[]
export function filter<A>(test: (item: A) => unknown, array: ArrayLike<A>): A[] {
  aFunction(test, 'filter')
  return Array.from(anArray(array, 'filter')).filter((item) => test(item))
}
