import { describeInBrowser, type Page } from '../../../../test/support/browser.js'

/** Shows a row with an input for each letter. The result changes the letters. */
async function showRows(page: Page, letters: string, inShadow = false) {
  const keys = await page.evaluateHandle(
    ([letters, inShadow]) => {
      const { INPUT, LI, list, mount, UL } = pikelet.dom
      const keys = pikelet.core.atomB([...letters])
      const root = inShadow ? document.body.attachShadow({ mode: 'open' }) : document.body
      const row = (_: unknown, id: string) => [
        LI(INPUT({ id, onblur: () => (document.title = 'blurred') })),
        id,
      ]
      mount(root, () => UL(list((key) => key, row, keys)))
      return keys
    },
    [letters, inShadow] as const,
  )
  return (next: string) => keys.evaluate((atom, next) => pikelet.core.setB([...next], atom), next)
}

describeInBrowser('rows', (browser) => {
  test.each([
    ['the document', false],
    ['a shadow root', true],
  ])(
    'in %s, an input keeps its focus, caret and text as rows move and change',
    async (_, inShadow) => {
      const page = await browser.open()
      const arrange = await showRows(page, 'abcd', inShadow)
      await page.locator('#c').pressSequentially('<>')
      await page.keyboard.press('ArrowLeft')
      const orders = ['acbd', 'cabd', 'abdc', 'cabd', 'dbac', 'xcy', 'c', 'abcd', 'adcb']
      for (const order of orders) {
        await arrange(order)
        await page.keyboard.type('-')
        expect(await page.textContent('ul')).toBe(order)
      }
      expect(await page.inputValue('#c')).toBe(`<${'-'.repeat(orders.length)}>`)
      expect(await page.title()).toBe('Test')
    },
  )

  test('an input keeps its focus when an ordinary slot changes around it', async () => {
    const page = await browser.open()
    const result = await page.evaluate(() => {
      const { atomB, constantB, mapB, setB } = pikelet.core
      const { B, DIV, INPUT, mount } = pikelet.dom
      const [count, field] = [atomB(0), INPUT()]
      const inner = constantB(field)
      mount(document.body, () => DIV(mapB((n) => [B(n), inner, B(n)], count)))
      field.focus()
      setB(1, count)
      return [document.activeElement === field, document.body.textContent]
    })
    expect(result).toEqual([true, '11'])
  })

  const blurring = browser.onlyIn('chromium', 'the others fire no blur on removal')

  blurring.test(
    'a blur fired by our own removal is not heard, even by a field that lives on',
    async () => {
      const page = await browser.open()
      const result = await page.evaluate(() => {
        const { atomB, modifyB, onValue, setB } = pikelet.core
        const { INPUT, LI, list, mount, UL } = pikelet.dom
        const keys = atomB(['a', 'b', 'c'])
        const dropLast = () => modifyB((all) => all.slice(0, -1), keys)
        // Made outside its row, so that it is still listening when the row goes.
        const field = INPUT({ onblur: dropLast })
        const row = (_: unknown, key: string) => LI(key, key === 'a' && field)
        const stop = mount(document.body, () => UL(list((key) => key, row, keys)))
        const seen: unknown[] = []
        onValue((all) => seen.push([all.join(''), document.body.textContent]), keys)
        field.focus()
        setB(['c', 'b', 'd'], keys)
        setB(['a', 'b'], keys)
        field.focus()
        stop()
        return seen
      })
      expect(result).toEqual([
        ['abc', 'abc'],
        ['cbd', 'cbd'],
        ['ab', 'ab'],
      ])
    },
  )

  test("a discarded element's own onblur does not run", async () => {
    const page = await browser.open()
    const arrange = await showRows(page, 'ab')
    await page.focus('#a')
    await arrange('b')
    expect([await page.title(), await page.textContent('ul')]).toEqual(['Test', 'b'])
  })
})
