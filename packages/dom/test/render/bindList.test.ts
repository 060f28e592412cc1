/** @jest-environment @happy-dom/jest-environment */
import { atomB, batch, constantB, modifyB, setB, valueNow, viewB } from '@pikelet/core'
import { bindList, LI, UL } from '@pikelet/dom'
import { reported } from './support.js'

const item = (id, text = id) => ({ id, text })

function show(...ids) {
  const items = atomB(ids.map((id) => item(id)))
  const texts = []
  const key = jest.fn(({ id }) => id)
  const row = (each) => LI(texts[texts.push(viewB('text', each)) - 1])
  return { items, texts, key, view: UL(bindList(key, row, items)) }
}

test('a row writes its own item, wherever that has moved, and is built once', () => {
  const { items, texts, view } = show('a', 'b', 'c')
  batch(() => {
    modifyB((all) => all.toReversed(), items)
    setB('A', texts[0])
    modifyB((text) => text + text, texts[1])
  })
  expect(valueNow(items)).toEqual([item('c'), item('b', 'bb'), item('a', 'A')])
  expect([view.textContent, texts.length]).toEqual(['cbbA', 3])
})

test('a write to a row that has gone is ignored, even if its key is back', () => {
  const { items, texts, view } = show('a', 'b')
  batch(() => [setB([item('b')], items), setB('late', texts[0])])
  expect(view.textContent).toBe('b')
  const back = [item('a', 'new')]
  setB(back, items)
  setB('later', texts[0])
  expect([valueNow(items) === back, view.textContent]).toEqual([true, 'new'])
})

test('a change asks for each key twice at most', () => {
  const { texts, key } = show(...Array(200).keys())
  key.mockClear()
  setB('changed', texts[7])
  expect(key.mock.calls.length).toBeLessThanOrEqual(400)
})

test('wrong arguments and repeated keys are errors that name it', () => {
  expect(() => bindList(String, LI, constantB([]) as never)).toThrow(/^bindList expected an atom/)
  const { items, view } = show('a')
  expect(reported(() => setB([item('a'), item('a')], items))).toEqual([
    'bindList expected each key once but got "a": it is repeated',
  ])
  expect(view.textContent).toBe('a')
})
