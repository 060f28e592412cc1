import { aBehavior, aFunction, type Fn, kindOf, wrongArgument } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import { record } from '../define/record.js'
import type { Behavior } from '../define/types.js'
import { change } from '../engine/behavior.js'
import { whileAwake } from '../engine/lifecycle.js'
import type { Node } from '../engine/node.js'
import { beginRun, takeRunScope } from '../engine/now.js'
import { keepAwake } from '../engine/observer.js'
import type { Scope } from '../engine/scope.js'
import { customDerived, variable } from '../nodes/behavior.js'
import { watch, withInputs } from '../nodes/inputs.js'

interface Row {
  readonly _key: unknown
  /** The Behavior of its item. Made with no input but its owner's barrier, it is written directly. */
  readonly _item: Node
  /** Its place in the array. */
  _index: number
  /** The latest update that listed it. */
  _listedIn: number
  _scope: Scope | undefined
  _result: unknown
}

function keyed(keyOf: Fn, build: Fn, source: Node): Node {
  const byKey = new Map<unknown, Row>()
  let rows: Row[] = []
  let results: unknown[] = []
  let updates = 0

  const remove = (row: Row): void => {
    byKey.delete(row._key)
    row._scope?._stop()
  }

  const clear = (): void => {
    rows.splice(0).reverse().forEach(remove)
    results = []
  }

  /** Finds or makes the row of each item. If anything throws, the rows are left as they were. */
  const rowsFor = (items: readonly unknown[]): Row[] => {
    const listed: Row[] = []
    const added: Row[] = []
    try {
      // Most rows follow the same row as before, and are found without the map.
      for (let at = 0, expected = 0; at < items.length; at++) {
        const key = keyOf(items[at])
        let row = rows[expected]
        if (row === undefined || row._key !== key) row = byKey.get(key)
        if (row === undefined) added.push((row = addRow(key, items[at])))
        else if (row._listedIn === updates)
          throw new Error(`mapKeyedB expected each key once, but ${kindOf(key)} is repeated`)
        else expected = row._index + 1
        row._listedIn = updates
        listed.push(row)
      }
      for (const row of added) {
        beginRun(node)
        row._result = build(record(row._item, ['item', row._key]), row._key)
        row._scope = takeRunScope(node)
      }
      return listed
    } catch (error) {
      takeRunScope(node)?._stop()
      added.forEach(remove)
      throw error
    }
  }

  const addRow = (key: unknown, item: unknown): Row => {
    const row: Row = {
      _key: key,
      _item: withInputs(variable(item), []),
      _index: -1,
      _listedIn: 0,
      _scope: undefined,
      _result: undefined,
    }
    byKey.set(key, row)
    return row
  }

  const node = customDerived([watch(source)], (items) => {
    if (!Array.isArray(items)) throw wrongArgument('mapKeyedB', 'a Behavior of an array', items)
    updates++
    const before = rows
    const after = (rows = rowsFor(items))
    for (let at = 0; at < before.length; at++)
      if (before[at]!._listedIn !== updates) remove(before[at]!)
    let isSameOrder = after.length === before.length
    for (let at = 0; at < after.length; at++) {
      const row = after[at]!
      isSameOrder &&= row._index === at
      row._index = at
      change(row._item, items[at])
    }
    const current = isSameOrder ? results : (results = after.map((row) => row._result))
    if (!node._outputs) clear()
    return current
  })
  whileAwake(node, () => {
    // It may have been read while it slept, and has kept no rows from that.
    if (!rows.length) node._checkedAt = 0
    return clear
  })
  return keepAwake(node)
}

/**
 * Maps a Behavior of an array, calling `f` only once for each key. `f` gets a Behavior of its item,
 * which follows later changes to that item. It runs in a scope that closes when the key leaves the
 * array.
 *
 * The result changes only when keys are added, removed or moved. If a key occurs twice, the result
 * fails and every row stays as it was.
 *
 * The result is state: it keeps updating until its scope closes, even with no observer.
 *
 * @example
 * const todos = atomB([{ id: 1, title: 'Mix' }])
 * const titles = pipe(todos, mapKeyedB((todo) => todo.id, mapB((todo) => todo.title)))
 * setB([{ id: 1, title: 'Fry' }], todos)
 * valueNow(titles).map(valueNow) // => ['Fry']
 * @category Switching
 */
export const mapKeyedB: {
  <A, K>(
    key: (item: A) => K,
  ): {
    <B>(
      f: (item: Behavior<A>, key: K) => B,
    ): (source: Behavior<readonly A[]>) => Behavior<readonly B[]>
    <B>(f: (item: Behavior<A>, key: K) => B, source: Behavior<readonly A[]>): Behavior<readonly B[]>
  }
  <A, K, B>(
    key: (item: A) => K,
    f: (item: Behavior<A>, key: K) => B,
  ): (source: Behavior<readonly A[]>) => Behavior<readonly B[]>
  <A, K, B>(
    key: (item: A) => K,
    f: (item: Behavior<A>, key: K) => B,
    source: Behavior<readonly A[]>,
  ): Behavior<readonly B[]>
} = /* @__PURE__ */ curry3('mapKeyedB', aFunction, aFunction, aBehavior, keyed)
