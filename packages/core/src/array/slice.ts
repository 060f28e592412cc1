import { wrongArgument } from '../define/checks.js'
import { anArray } from './rows.js'

/**
 * Copies the items from `start` up to, but not including, `end`. Without `end`, it copies to the
 * end of the array.
 *
 * @example
 * slice(['a', 'b', 'c'], 1) // => ['b', 'c']
 * @category Arrays
 */
export function slice<A>(array: ArrayLike<A>, start: number, end?: number): A[] {
  for (const index of [start, end ?? 0])
    if (!Number.isInteger(index)) throw wrongArgument('slice', 'a whole number as an index', index)
  return Array.from(anArray(array, 'slice')).slice(start, end)
}
