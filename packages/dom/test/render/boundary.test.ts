/** @jest-environment @happy-dom/jest-environment */
import { atomB, mapB, onCleanup, pipe, setB, switchMapB, whenB } from '@pikelet/core'
import {
  boundary,
  BUTTON,
  DIV,
  INPUT,
  LI,
  list,
  mount,
  onMount,
  P,
  SPAN,
  TEXT,
  UL,
} from '@pikelet/dom'
import { probe, reported, stage } from './support.js'

const sorry = (error, retry) => BUTTON({ onclick: retry }, `sorry: ${error}`)
const unless = (bad) => (value) => {
  if (value === bad) throw bad
  return value
}

const throwInHandler = () => {
  throw new Error('in a handler')
}

/** Views that fail while `text` is 'bad'. */
const failing = {
  'a child': (text) => P(mapB(unless('bad'), text)),
  'a bare Behavior': (text) => mapB(unless('bad'), text),
  'a prop': (text) => P({ title: mapB(unless('bad'), text) }),
  'a class': (text) => P({ class: { on: mapB(unless('bad'), text) } }),
  'a style': (text) => P({ style: { top: mapB(unless('bad'), text) } }),
  'a value': (text) => INPUT({ value: mapB(unless('bad'), text) }),
  TEXT: (text) => TEXT(mapB(unless('bad'), text)),
  'a branch': (text) =>
    whenB(
      () => unless('bad')('bad'),
      P,
      mapB((it) => it === 'bad', text),
    ),
  'a child of a later branch': (text) =>
    switchMapB(() => mapB(() => P(mapB(unless('bad'), text)), text), text),
  'a row': (text) =>
    UL(
      list(
        String,
        (_, key) => LI(unless('bad')(key)),
        mapB((it) => [it], text),
      ),
    ),
  'a child of a row': (text) =>
    UL(
      list(
        String,
        (item) => LI(mapB(unless('bad'), item)),
        mapB((it) => [it], text),
      ),
    ),
  'a call of onMount': (text) => mapB((it) => (onMount(() => unless('bad')(it)), P()), text),
}

describe.each(Object.entries(failing))('when %s fails', (_, view) => {
  test.each(['at first', 'later'])('%s, the fallback shows until a retry works', (when) => {
    const [root, text, other] = [stage(), atomB(when === 'later' ? 'good' : 'bad'), probe('!')]
    const stop = mount(root, () => ['[', boundary(sorry, () => [view(text), other.behavior]), ']'])
    setB('bad', text)
    expect([root.textContent, other.isAwake()]).toEqual(['[sorry: bad]', false])

    root.querySelector('button').click()
    expect(root.textContent).toBe('[sorry: bad]')
    setB('good', text)
    expect(root.textContent).toBe('[sorry: bad]')
    root.querySelector('button').click()
    expect(root.textContent).toMatch(/^\[(good)?!\]$/)
    stop()
    expect([root.childNodes.length, other.isAwake()]).toEqual([0, false])
  })
})

test('a build that throws is closed, and a refused value counts as a failure', () => {
  const [closed, href] = [jest.fn(), atomB<unknown>('a')]
  const view = DIV(
    boundary(sorry, () => (onCleanup(closed), unless(1)(1))),
    boundary(
      (error) => error.name,
      () => SPAN({}, href),
    ),
  )
  setB({}, href)
  expect([view.textContent, closed.mock.calls.length]).toEqual(['sorry: 1TypeError', 1])
})

test('the nearest boundary takes an error, and one in a fallback goes to the next', () => {
  const [inner, fallback] = [atomB('a'), atomB('b')]
  const view = DIV(
    boundary(sorry, () => [
      'outer ',
      boundary(
        () => P(mapB(unless('worse'), fallback)),
        () => P(mapB(unless('bad'), inner)),
      ),
    ]),
  )
  setB('bad', inner)
  expect(view.textContent).toBe('outer b')
  setB('worse', fallback)
  expect(view.textContent).toBe('sorry: worse')
})

test('a fallback that throws goes to the next boundary', () => {
  const view = DIV(boundary(sorry, () => boundary(unless('bad'), () => unless('bad')('bad'))))
  expect(view.textContent).toBe('sorry: bad')
})

test('what was made outside, and what a handler throws, are not its business', () => {
  const text = atomB('a')
  const outside = P(mapB(unless('bad'), text))
  const view = DIV(boundary(sorry, () => [outside, BUTTON({ onclick: throwInHandler })]))
  expect(reported(() => setB('bad', text))).toHaveLength(1)
  // happy-dom throws what a browser would report as an uncaught error.
  expect(() => view.querySelector('button').click()).toThrow('in a handler')
  expect(view.textContent).toBe('a')
})

describe('onMount', () => {
  const watching = (seen, element) => (onMount(() => seen.push(element.isConnected)), element)

  test('runs once the mount, the slot or the list has put it in place', () => {
    const [seen, shown, keys] = [[], atomB(true), atomB([1])]
    mount(stage(), () =>
      DIV(
        watching(seen, P()),
        whenB(
          () => watching(seen, P()),
          () => null,
          shown,
        ),
        pipe(
          keys,
          list(String, () => watching(seen, LI())),
        ),
      ),
    )
    expect(seen).toEqual([true, true, true])
    setB(false, shown)
    setB(true, shown)
    setB([2, 1], keys)
    expect(seen).toEqual([true, true, true, true, true])
  })

  test('sees the values of its bindings, and runs in its scope', () => {
    const [shown, log] = [atomB(false), []]
    const view = () => {
      const text = P(atomB('filled'))
      onMount(() => onCleanup(() => log.push('closed')) && log.push(text.textContent))
      return text
    }
    mount(stage(), () => whenB(view, () => null, shown))
    setB(true, shown)
    setB(false, shown)
    expect(log).toEqual(['filled', 'closed'])
  })

  test('waits for a mount that comes later, and does not run for what has failed', async () => {
    const seen = []
    const early = watching(seen, P())
    const bad = () => [watching(seen, P()), mapB(unless(1), atomB(1))]
    mount(stage(), () => [early, boundary(sorry, bad)])
    await Promise.resolve()
    expect(seen).toEqual([true])
  })

  test('runs in a microtask where nothing is building', async () => {
    const seen = []
    stage().append(watching(seen, P()))
    await Promise.resolve()
    expect(seen).toEqual([true])
  })
})

test('wrong arguments are errors that name the function', () => {
  expect(() => boundary(sorry, P() as never)).toThrow(/^boundary expected a function.*\(\) => /)
  expect(() => boundary(P() as never, P)).toThrow(/^boundary expected a function for the fallback/)
  expect(() => onMount(1 as never)).toThrow('onMount expected a function but got 1')
})
