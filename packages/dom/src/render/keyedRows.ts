import { type Behavior, catchB, isBehavior, mapB, mapKeyedB, valueNow } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import { isElement } from '../page/target.js'
import type { Child } from './children.js'
import { keepAwake } from './keepAwake.js'
import { partsOf, PREPARED } from './slot.js'
import { updateRows } from './updateRows.js'

export type KeyOf = (item: unknown) => unknown
export type RowOf = (item: Behavior<unknown>, key: unknown) => Child

/** `mapKeyedB` refuses the same, but under a name that the user did not write. */
const checkItems = <A>(operator: string, key: (item: A) => unknown, items: readonly A[]): void => {
  if (!Array.isArray(items)) throw wrongArgument(operator, 'a Behavior of an array', items)
  const seen = new Set<unknown>()
  for (const item of items) {
    const id = key(item)
    if (seen.has(id)) throw wrongArgument(operator, 'each key once', id, 'it is repeated')
    seen.add(id)
  }
}

/** The mechanism of `list` and `bindList`. */
export const keyedRows = (
  operator: string,
  key: KeyOf,
  row: RowOf,
  items: Behavior<readonly unknown[]>,
): Behavior<Child> => {
  if (typeof key !== 'function') throw wrongArgument(operator, 'a function for the key', key)
  if (typeof row !== 'function') throw wrongArgument(operator, 'a function for the row', row)
  if (!isBehavior(items)) throw wrongArgument(operator, 'a Behavior of an array', items)

  let areAllElements = true
  // Each row becomes parts once, so that its text and its slots have an identity to be moved by.
  const buildRow = (item: Behavior<unknown>, id: unknown): Node | Node[] => {
    const child = row(item, id)
    if (isElement(child)) return (keepAwake(child), child)
    areAllElements = false
    return partsOf(operator, child)
  }
  const prepare = (rows: ReadonlyArray<Node | Node[]>): Child =>
    Object.assign(areAllElements ? rows : rows.flat(), { [PREPARED]: updateRows })
  const explain = (error: unknown): never => {
    if (/^mapKeyedB expected/.test((error as Error | undefined)?.message ?? ''))
      checkItems(operator, key, valueNow(items))
    throw error
  }

  const parts = mapB(prepare, mapKeyedB(key, buildRow, items))
  return catchB(explain, parts)
}
