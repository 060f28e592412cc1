import * as P from '@pikelet/core'
import { hear } from '../laws/support.js'

function person() {
  const atom = P.atomB({ name: { first: 'Ada' }, age: 36 })
  return [atom, P.mapB((whole) => whole, atom)]
}

test('a view of a read-only Behavior changes only with its field', () => {
  const [atom, readOnly] = person()
  const heard = hear(P.viewB('first', P.viewB('name', readOnly)))
  P.modifyB((whole) => ({ ...whole, age: 37 }), atom)
  P.setB({ name: { first: 'Grace' } }, atom)
  expect(heard).toEqual(['Ada', 'Grace'])
})

test('it takes an index or a lens', () => {
  const last = { get: (items) => items.at(-1), set: () => (items) => items }
  const views = [0, last].map((focus) => P.viewB(focus, P.constantB([1, 2])))
  expect(views.map(P.valueNow)).toEqual([1, 2])
})

test('it is no atom, and a write is refused', () => {
  const [atom, readOnly] = person()
  const age = P.viewB('age', readOnly)
  expect([P.isAtom(age), P.isAtom(P.viewB('age', atom))]).toEqual([false, true])
  expect(() => P.setB(1, age)).toThrow(/^setB expected/)
  expect(P.valueNow(age)).toBe(36)
})

test('it is failed while there is no whole', () => {
  const [atom, readOnly] = person()
  const heard = hear(P.viewB('age', readOnly))
  P.setB(null, atom)
  P.setB({ age: 1 }, atom)
  expect(heard.map((each) => each.error?.name ?? each)).toEqual([36, 'TypeError', 1])
})
