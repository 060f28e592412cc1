/** @jest-environment @happy-dom/jest-environment */
import { atomB, mapB, onCleanup, pipe, scope, setB, valueNow } from '@pikelet/core'
import { fromDom, go, mapC, use } from '@pikelet/component'
import { button, checkbox, input, span } from '@pikelet/component/elements'
import { show, valuesOf } from './support.js'

describe("an output belongs to its element's scope", () => {
  test('although it was first read in a preview that has been hidden', () => {
    const previewing = atomB(true)
    const form = go(function* () {
      const field = yield* input({ value: atomB('old') })
      yield* span(mapB((on) => on && span(field.value), previewing))
      return field
    })
    const { output, type } = show(
      pipe(
        form,
        use((field) => ({ field })),
      ),
    )
    setB(false, previewing)
    type('new')
    expect(valueNow(output.field.value)).toBe('new')
  })

  test('although it was first read in a scope that has closed', () => {
    const on = atomB(false)
    const { output } = show(
      pipe(
        checkbox({ checked: on }),
        use((box) => ({ box })),
      ),
    )
    scope(() => output.box.checked)[1]()
    setB(true, on)
    expect(valueNow(output.box.checked)).toBe(true)
  })

  test('and stops with the element, although it was first read outside', () => {
    const text = atomB('shown')
    const { output, stop, all } = show(
      pipe(
        input({ value: text }),
        use((field) => ({ field })),
      ),
    )
    const [control] = all('input')
    const { value } = output.field
    stop()
    control!.value = 'typed'
    control!.dispatchEvent(new Event('input'))
    expect(valueNow(value)).toBe('shown')
  })
})

describe("a copy of an element's outputs", () => {
  test.each([
    ['a spread', (o) => ({ ...o, extra: 1 })],
    ['a rest', ({ focus: _, ...rest }) => rest],
    ['Object.assign', (o) => Object.assign({}, o)],
  ])('by %s keeps its events', (_, copy: any) => {
    const { output, click } = show(
      pipe(button('Go'), mapC<any, any, any>(copy), use({ c: 'click' })),
    )
    const clicks = valuesOf((output as any).c)
    click('Go')
    expect(clicks).toHaveLength(1)
  })

  test("keeps a control's value", () => {
    const field = go(function* () {
      return { ...(yield* input()), extra: 1 }
    })
    const { output, type } = show(pipe(field, use({ text: 'value' })))
    type('typed')
    expect(valueNow(output.text)).toBe('typed')
  })
})

describe('a child that throws inside go', () => {
  const log: string[] = []
  const broken = fromDom(() => {
    onCleanup(() => log.push('child released'))
    throw new Error('No view')
  })
  beforeEach(() => (log.length = 0))

  test('runs each finally on its way out', () => {
    const guarded = (name, child) =>
      go(function* () {
        try {
          yield* child
        } finally {
          log.push(name)
        }
      })
    expect(() => show(guarded('outer', guarded('inner', broken)))).toThrow('No view')
    expect(log).toEqual(['child released', 'inner', 'outer'])
  })

  test('can be caught, and leaves nothing of itself', () => {
    const page = go(function* () {
      yield* span('Before. ')
      try {
        yield* broken
      } catch (error) {
        yield* span((error as Error).message)
      }
    })
    expect([show(page).root.textContent, log]).toEqual(['Before. No view', ['child released']])
  })
})
