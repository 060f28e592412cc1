import { aFunction } from '../define/checks.js'
import { type Row, rowsOf } from './rows.js'

/**
 * Makes an array of the results of `f`, which gets the items at one index of all the arrays.
 *
 * @example
 * map((a, b) => a + b, [1, 2], [10, 20]) // => [11, 22]
 * @category Arrays
 */
export function map<Arrays extends ReadonlyArray<ArrayLike<unknown>>, B>(
  f: (...items: Row<Arrays>) => B,
  ...arrays: Arrays
): B[] {
  const checked = aFunction(f, 'map')
  return rowsOf('map', arrays).map((row) => checked(...row) as B)
}
