/** @jest-environment @happy-dom/jest-environment */
import { atomB, constantE, mapB, onCleanup, pipe, scanB, setB, valueNow } from '@pikelet/core'
import {
  behavior,
  boundary,
  component,
  dynamic,
  fromDom,
  gatherB,
  gatherE,
  go,
  list,
  stream,
  use,
} from '@pikelet/component'
import { button, div, input, li, p, ul } from '@pikelet/component/elements'
import { boundary as boundaryOfNodes, BUTTON, onMount, P } from '@pikelet/dom'
import { show, valuesOf } from './support.js'

const sorry = (error, retry) => button({ onclick: retry }, `sorry: ${error}`)
const checked = (text) => {
  if (text === 'bad') throw text
  return text
}
const rows = (row, text) =>
  list(
    String,
    row,
    mapB((it) => [it], text),
  )
const picker = (label) => pipe(button(label), use({ pick: 'click' }))

/** Components that fail while `text` is 'bad'. */
const failing = {
  'a child': (text) => p(mapB(checked, text)),
  'a prop': (text) => p({ title: mapB(checked, text) }, text),
  'more than one child': (text) => p({ title: mapB(checked, text) }, mapB(checked, text)),
  'a Behavior of components': (text) => div(mapB((it) => p(checked(it)), text)),
  'a dynamic': (text) => dynamic(mapB((it) => picker(checked(it)), text)),
  'a row': (text) => ul(rows((_, key) => li(checked(key)), text)),
  'a child of a row': (text) => ul(rows((item) => li(mapB(checked, item)), text)),
  'a row whose outputs are fed back': (text) =>
    component({ pick: stream() }, (on) =>
      ul(
        { title: scanB(0, (n) => n + 1, on.pick) },
        pipe(
          rows((_, key) => picker(checked(key)), text),
          use((all) => ({ pick: gatherE('pick', all) })),
        ),
      ),
    ),
  'a call of onMount': (text) =>
    mapB((it) => p({ ref: () => onMount(() => checked(it)) }, it), text),
}

describe.each(Object.entries(failing))('when %s fails', (_, view) => {
  test.each(['at first', 'later'])('%s, the fallback shows until a retry works', (when) => {
    const text = atomB(when === 'later' ? 'good' : 'bad')
    let open = 0
    const counted = fromDom(() => (open++, onCleanup(() => open--), null))
    const inner = boundary(sorry, () => [counted, view(text)])
    const page = show(
      boundary(
        () => 'The outer boundary took it.',
        () => ['[', inner, ']'],
      ),
    )
    setB('bad', text)
    expect([page.root.textContent, open]).toEqual(['[sorry: bad]', 0])

    page.click('sorry: bad')
    setB('good', text)
    expect([page.root.textContent, open]).toEqual(['[sorry: bad]', 0])
    page.click('sorry: bad')
    expect([page.root.textContent, open]).toEqual(['[good]', 1])
    page.stop()
    expect([page.root.childNodes.length, open]).toEqual([0, 0])
  })
})

test('a boundary in each row leaves the other rows alone', () => {
  const texts = [atomB('a'), atomB('b')]
  const row = (_, at) => li(boundary(sorry, () => p(mapB(checked, texts[at]))))
  const page = show(ul(list(Number, row, atomB([0, 1]))))
  const second = page.all('p')[1]
  setB('bad', texts[0])
  expect(page.root.textContent).toBe('sorry: badb')
  setB('c', texts[0])
  page.click('sorry: bad')
  expect([page.root.textContent, page.all('p')[1] === second]).toEqual(['cb', true])
})

test('it offers the outputs of whichever side is shown, and of each new instance', () => {
  const text = atomB('a')
  const saying = (word) => use((o) => ({ said: constantE(word, o.click) }))
  const fallback = (error, retry) => [sorry(error, retry), pipe(button('Help'), saying('help'))]
  const form = () => [
    pipe(input({ value: 'Ada' }), use({ name: 'value' })),
    pipe(button(mapB(checked, text)), saying('save')),
  ]
  const page = show(
    pipe(
      boundary(fallback, form),
      use((shown) => ({ said: gatherE('said', shown), names: gatherB('name', shown) })),
    ),
  )
  const said = valuesOf(page.output.said)
  page.type('Grace')
  page.click('a')
  expect(valueNow(page.output.names)).toEqual(['Grace'])
  setB('bad', text)
  expect(valueNow(page.output.names)).toEqual([])
  setB('b', text)
  page.click('Help')
  page.click('sorry: bad')
  page.click('b')
  expect([said, valueNow(page.output.names)]).toEqual([['save', 'help', 'save'], ['Ada']])
})

test('it may show a wire that has no value yet while it is built', () => {
  const page = show(
    component({ text: behavior() }, (on) => [
      boundary(sorry, () => p(mapB(checked, on.text))),
      pipe(input({ value: 'a' }), use({ text: 'value' })),
    ]),
  )
  expect(page.root.textContent).toBe('a')
  page.type('bad')
  expect(page.root.textContent).toBe('sorry: bad')
  page.type('b')
  page.click('sorry: bad')
  expect(page.root.textContent).toBe('b')
})

test('the nearest boundary takes an error, of either package', () => {
  const [inner, outer] = [atomB('a'), atomB('b')]
  const nodes = fromDom(() =>
    boundaryOfNodes(
      () => BUTTON('inner'),
      () => P(mapB(checked, inner)),
    ),
  )
  const page = show(boundary(sorry, () => [nodes, fromDom(() => P(mapB(checked, outer)))]))
  setB('bad', inner)
  expect(page.root.textContent).toBe('innerb')
  setB('bad', outer)
  expect(page.root.textContent).toBe('sorry: bad')
})

test('what build or a fallback throws goes to the next boundary', () => {
  const page = show(boundary(sorry, () => boundary(checked, () => checked('bad'))))
  expect(page.root.textContent).toBe('sorry: bad')
})

test('wrong arguments are errors that name it', () => {
  expect(() => boundary(sorry, p() as never)).toThrow(/^boundary expected a function.*\(\) => div/)
  expect(() => boundary(p() as never, p)).toThrow(/^boundary expected a function for the fallback/)
})

describe('onMount', () => {
  test('runs once for each instance, when that is on the page', () => {
    const [seen, isShown, keys] = [[], atomB(true), atomB([1])]
    const watched = go(function* () {
      const { element } = yield* p()
      onMount(() => seen.push(element.isConnected))
    })
    const branch = mapB((shown) => shown && watched, isShown)
    show(
      div(
        watched,
        branch,
        dynamic(branch),
        boundary(sorry, () => watched),
        list(String, () => watched, keys),
      ),
    )
    expect(seen.splice(0)).toEqual([true, true, true, true, true])
    setB(false, isShown)
    setB(true, isShown)
    setB([2, 1], keys)
    expect(seen).toEqual([true, true, true])
  })

  test('focuses a field from its ref, and again after a retry', () => {
    const text = atomB('a')
    const field = input({ ref: (element) => onMount(() => element.focus()) })
    const page = show(boundary(sorry, () => [field, mapB(checked, text)]))
    expect(document.activeElement === page.all('input')[0]).toBe(true)
    setB('bad', text)
    setB('b', text)
    page.click('sorry: bad')
    expect(document.activeElement === page.all('input')[0]).toBe(true)
  })
})
