import { isBehavior, mapB, mapKeyedB, type Behavior } from '@pikelet/core'
import { curried, describedAs, wrongArgument } from '@pikelet/core/extend'
import { list as listOfNodes } from '@pikelet/dom'
import { checkFunction } from './checks.js'
import { instantiate, type Child } from './children.js'
import {
  description,
  showing,
  type AnyComponent,
  type Component,
  type Instance,
} from './description.js'
import type { OutputOfAny } from './dynamic.js'

/**
 * What `list` gives: it offers what is selected in each row, in the order of the rows.
 *
 * @category Types
 */
export type List<Row> = Component<Behavior<readonly OutputOfAny<Row>[]>>

type KeyOf = (item: unknown) => unknown

/** `mapKeyedB` would refuse the same, but under a name that the user did not write. */
const withUniqueKeys = (key: KeyOf, items: unknown): readonly unknown[] => {
  if (!Array.isArray(items)) throw wrongArgument('list', 'a Behavior of an array', items)
  const keys = new Set<unknown>()
  items.forEach((item, index) => {
    if (keys.add(key(item)).size > index) return
    throw wrongArgument('list', 'each key once', key(item), 'it is repeated')
  })
  return items
}

const keyedRows = (
  key: KeyOf,
  row: (item: Behavior<unknown>, key: unknown) => unknown,
  items: unknown,
): AnyComponent => {
  checkFunction('list', 'a function for the key', key)
  checkFunction('list', 'a function for the row', row)
  if (!isBehavior(items)) throw wrongArgument('list', 'a Behavior of an array', items)
  return description(() => {
    const rows = mapKeyedB(
      key,
      (item, id) => instantiate('list', row(item, id)),
      mapB((all) => withUniqueKeys(key, all), items),
    )
    const content = listOfNodes(
      (instance: Instance) => instance,
      (_, instance) => instance.content,
      rows,
    )
    const outputs = mapB((all) => all.map((instance) => instance.selected), rows)
    return { ...showing(content), available: describedAs('list', [key, row, items], outputs) }
  })
}

/**
 * Shows a row for each item of a varying array, and offers a Behavior of the rows' selected
 * outputs. Pass that to `gatherE` or `gatherB` to combine one output of every row.
 *
 * `row` runs once for each key, and follows its item through a Behavior. A row keeps its state and
 * its nodes when it moves, and is released when its key leaves. A repeated key is an error, and
 * leaves the list as it was.
 *
 * @example
 * const users = atomB([{ id: 1, name: 'Ada' }, { id: 2, name: 'Grace' }])
 * const fields = pipe(
 *   users,
 *   list(
 *     (user) => user.id,
 *     (user) => pipe(input({ value: valueNow(user).name }), use({ name: 'value' })),
 *   ),
 *   use((rows) => ({ names: gatherB('name', rows) })),
 * )
 * const [{ names }] = runComponent(document.body, fields)
 * valueNow(names) // => ['Ada', 'Grace']
 * @category Changing structure
 */
export const list: {
  <A, K, Row extends Child>(
    key: (item: A) => K,
    row: (item: Behavior<A>, key: K) => Row,
    items: Behavior<readonly A[]>,
  ): List<Row>
  <A, K, Row extends Child>(
    key: (item: A) => K,
    row: (item: Behavior<A>, key: K) => Row,
  ): (items: Behavior<readonly A[]>) => List<Row>
  <A, K>(
    key: (item: A) => K,
  ): {
    <Row extends Child>(
      row: (item: Behavior<A>, key: K) => Row,
      items: Behavior<readonly A[]>,
    ): List<Row>
    <Row extends Child>(
      row: (item: Behavior<A>, key: K) => Row,
    ): (items: Behavior<readonly A[]>) => List<Row>
  }
} = /* @__PURE__ */ curried(3, keyedRows)
