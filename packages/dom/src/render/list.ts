import type { Behavior } from '@pikelet/core'
import { curried, describedAs } from '@pikelet/core/extend'
import type { Child } from './children.js'
import { keyedRows, type KeyOf, type RowOf } from './keyedRows.js'

/**
 * A child that shows a row for each item of a varying array. `row` runs once for each key, in a
 * scope that closes when the key leaves, and follows its item through a Behavior. A row may be any
 * child: several nodes, or none.
 *
 * A change of order makes the fewest moves that leave the focused row where it is. Where the browser
 * has `moveBefore`, a row that moves keeps its state, such as a frame's page. A repeated key
 * is an error, and leaves the list as it was.
 *
 * @example
 * const todos = atomB([{ id: 1, title: 'Mix' }, { id: 2, title: 'Fry' }])
 * const view = UL(
 *   pipe(todos, list((todo) => todo.id, (todo) => LI(mapB((t) => t.title, todo)))),
 * )
 * view.innerHTML // => '<li>Mix</li><li>Fry</li>'
 * @category Elements
 */
export const list: {
  <A, K>(
    key: (item: A) => K,
    row: (item: Behavior<A>, key: K) => Child,
    items: Behavior<readonly A[]>,
  ): Behavior<Child>
  <A, K>(
    key: (item: A) => K,
    row: (item: Behavior<A>, key: K) => Child,
  ): (items: Behavior<readonly A[]>) => Behavior<Child>
  <A, K>(
    key: (item: A) => K,
  ): {
    (row: (item: Behavior<A>, key: K) => Child, items: Behavior<readonly A[]>): Behavior<Child>
    (row: (item: Behavior<A>, key: K) => Child): (items: Behavior<readonly A[]>) => Behavior<Child>
  }
} = /* @__PURE__ */ curried(3, (key: KeyOf, row: RowOf, items: Behavior<readonly unknown[]>) =>
  describedAs('list', [key, row, items], keyedRows('list', key, row, items)),
)
