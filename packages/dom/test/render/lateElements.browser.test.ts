import { describeInBrowser } from '../../../../test/support/browser.js'

describeInBrowser('a custom element that is defined after it is made', (browser) => {
  test.each([
    ['a Behavior', 'on the page', [[2], [3]]],
    ['a Behavior', 'not yet placed', [[2], [3]]],
    ['a plain array', 'on the page', [[1]]],
    ['a Behavior of text', 'on the page', ['2', '3']],
  ])('has its setter called with %s, %s', async (kind, place, expected) => {
    const page = await browser.open()
    const calls = await page.evaluate(
      async ([kind, place]) => {
        const { atomB, mapB, setB } = pikelet.core
        const [atom, calls] = [atomB([1]), [] as unknown[]]
        const rows = {
          'a Behavior': atom,
          'a plain array': [1],
          'a Behavior of text': mapB(String, atom),
        }[kind]
        const grid = pikelet.dom.element('late-grid')({ rows })
        if (place === 'on the page') document.body.append(grid)
        setB([2], atom)
        customElements.define(
          'late-grid',
          class extends HTMLElement {
            set rows(value) {
              calls.push(value)
            }
          },
        )
        await new Promise((done) => setTimeout(done))
        if (!grid.isConnected) document.body.append(grid)
        await new Promise((done) => setTimeout(done))
        setB([3], atom)
        return calls
      },
      [kind, place],
    )
    expect(calls).toEqual(expected)
  })

  test('keeps its prop although the class gives the field a default', async () => {
    const page = await browser.open()
    const rows = await page.evaluate(async () => {
      const grid: any = document.body.appendChild(pikelet.dom.element('late-grid')({ rows: [1] }))
      customElements.define(
        'late-grid',
        class extends HTMLElement {
          rows = []
        },
      )
      await new Promise((done) => setTimeout(done))
      return grid.rows
    })
    expect(rows).toEqual([1])
  })
})
