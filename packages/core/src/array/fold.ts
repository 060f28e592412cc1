import { aFunction, type Fn } from '../define/checks.js'
import { type Row, rowsOf } from './rows.js'

const folding = (f: Fn, initial: unknown, rows: unknown[][]): unknown =>
  rows.reduce((accumulator, row) => f(...row, accumulator), initial)

/**
 * Reduces arrays to one value, from left to right. `f` gets the items first and the accumulator
 * last.
 *
 * @example
 * fold((letter, text) => text + letter, '', ['a', 'b']) // => 'ab'
 * @category Arrays
 */
export function fold<Arrays extends ReadonlyArray<ArrayLike<unknown>>, B>(
  f: (...args: [...items: Row<Arrays>, accumulator: B]) => B,
  initial: B,
  ...arrays: Arrays
): B {
  return folding(aFunction(f, 'fold'), initial, rowsOf('fold', arrays)) as B
}

/**
 * Reduces arrays to one value, from right to left. `f` gets the items first and the accumulator
 * last.
 *
 * @example
 * foldR((letter, text) => text + letter, '', ['a', 'b']) // => 'ba'
 * @category Arrays
 */
export function foldR<Arrays extends ReadonlyArray<ArrayLike<unknown>>, B>(
  f: (...args: [...items: Row<Arrays>, accumulator: B]) => B,
  initial: B,
  ...arrays: Arrays
): B {
  return folding(aFunction(f, 'foldR'), initial, rowsOf('foldR', arrays).reverse()) as B
}
