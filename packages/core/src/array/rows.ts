import { wrongArgument } from '../define/checks.js'

/**
 * A tuple with one item from each of `Arrays`.
 *
 * @category Arrays
 */
export type Row<Arrays extends ReadonlyArray<ArrayLike<unknown>>> = {
  [K in keyof Arrays]: Arrays[K][number]
}

export function anArray<A>(argument: ArrayLike<A>, operator: string): ArrayLike<A> {
  if (typeof argument === 'object' && typeof argument?.length === 'number') return argument
  throw wrongArgument(operator, 'an array', argument)
}

/** The items at each index, one from each array. */
export function rowsOf(operator: string, arrays: ReadonlyArray<ArrayLike<unknown>>): unknown[][] {
  const lengths = arrays.map((array) => anArray(array, operator).length)
  const length = arrays.length ? Math.min(...lengths) : 0
  return Array.from({ length }, (_, index) => arrays.map((array) => array[index]))
}
