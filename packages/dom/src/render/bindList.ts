import {
  type Accepts,
  type Atom,
  type Behavior,
  isAtom,
  type Lens,
  valueNow,
  viewB,
} from '@pikelet/core'
import { curried, currentScope, describedAs, wrongArgument } from '@pikelet/core/extend'
import type { Child } from './children.js'
import { keyedRows, type KeyOf, type RowOf } from './keyedRows.js'

type Items = readonly unknown[]

const boundRows = (
  key: KeyOf,
  row: (item: Atom<unknown>, key: unknown) => Child,
  items: Atom<Items>,
): Behavior<Child> => {
  if (typeof row !== 'function') throw wrongArgument('bindList', 'a function for the row', row)
  if (!isAtom(items as unknown))
    throw wrongArgument('bindList', 'an atom of an array', items, 'or use list')

  // Every row looks itself up in each new array, so the array is indexed once for all of them.
  const indexes = new WeakMap<Items, Map<unknown, number>>()
  const indexOf = (id: unknown, all: Items): number | undefined => {
    if (!Array.isArray(all)) return undefined
    if (!indexes.has(all)) indexes.set(all, new Map(all.map((item, at) => [key(item), at])))
    return indexes.get(all)!.get(id)
  }

  const rowOf: RowOf = (first, id) => {
    const scope = currentScope()
    let latest = valueNow(first)
    const placeIn = (all: Items): number | undefined =>
      scope?.isOpen ? indexOf(id, all) : undefined
    const lens: Lens<Items, unknown> = {
      get(all) {
        const at = placeIn(all)
        return at === undefined ? latest : (latest = all[at])
      },
      set: (item) => (all) => {
        const at = placeIn(all)
        return at === undefined ? all : all.with(at, item)
      },
    }
    return row(viewB(lens, items), id)
  }
  return describedAs('bindList', [key, row, items], keyedRows('bindList', key, rowOf, items))
}

/**
 * As `list`, over an atom of an array. Each row gets an atom of its item, for `viewB` and `bind`.
 * Writing it writes a copy of the array with that item replaced. A write to a row that has gone is
 * ignored.
 *
 * @example
 * const todos = atomB([{ id: 1, done: false }])
 * const view = UL(
 *   pipe(
 *     todos,
 *     bindList((todo) => todo.id, (todo) => LI(INPUT({ type: 'checkbox', bind: viewB('done', todo) }))),
 *   ),
 * )
 * mount(document.body, () => view)
 * view.querySelector('input')?.click()
 * valueNow(todos) // => [{ id: 1, done: true }]
 * @category Elements
 */
export const bindList: {
  <A, K>(
    key: (item: A) => K,
    row: (item: Atom<A>, key: K) => Child,
    items: Behavior<readonly A[]> & Accepts<A[]>,
  ): Behavior<Child>
  <A, K>(
    key: (item: A) => K,
    row: (item: Atom<A>, key: K) => Child,
  ): (items: Behavior<readonly A[]> & Accepts<A[]>) => Behavior<Child>
  <A, K>(
    key: (item: A) => K,
  ): {
    (
      row: (item: Atom<A>, key: K) => Child,
      items: Behavior<readonly A[]> & Accepts<A[]>,
    ): Behavior<Child>
    (
      row: (item: Atom<A>, key: K) => Child,
    ): (items: Behavior<readonly A[]> & Accepts<A[]>) => Behavior<Child>
  }
} = /* @__PURE__ */ curried(3, boundRows)
