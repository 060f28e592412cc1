import { aFunction } from '../define/checks.js'
import { type Row, rowsOf } from './rows.js'

/**
 * Calls `f` once for each index, with the items at that index of all the arrays.
 *
 * @example
 * forEach((name, score) => console.log(name, score), ['a', 'b'], [1, 2])
 * @category Arrays
 */
export function forEach<Arrays extends ReadonlyArray<ArrayLike<unknown>>>(
  f: (...items: Row<Arrays>) => void,
  ...arrays: Arrays
): void {
  const checked = aFunction(f, 'forEach')
  for (const row of rowsOf('forEach', arrays)) checked(...row)
}
