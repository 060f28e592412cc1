import { describeInBrowser } from '../../../../test/support/browser.js'
import { inputMethod, noInputMethod } from '../input/support.js'

describeInBrowser('a write during composition', (browser) => {
  const { test } = browser.onlyIn('chromium', noInputMethod)

  /** A bound field in mid-composition, with a suggestion that keeps the focus in it. */
  async function composing(tag) {
    const page = await browser.open()
    const atom = await page.evaluateHandle((tag) => {
      const { BUTTON, mount } = pikelet.dom
      const bind = pikelet.core.atomB('')
      const suggestion = BUTTON(
        {
          onmousedown: (event) => event.preventDefault(),
          onclick: () => pikelet.core.setB('東京', bind),
        },
        'Suggest',
      )
      mount(document.body, () => [
        pikelet.dom[tag]({ id: 'field', bind }),
        suggestion,
        pikelet.dom.INPUT({ id: 'next' }),
      ])
      return bind
    }, tag)
    await page.focus('#field')
    await inputMethod(page).compose('とう')
    const both = async () => [
      await page.inputValue('#field'),
      await atom.evaluate((atom) => pikelet.core.valueNow(atom)),
    ]
    return { page, atom, both }
  }

  test.each(['INPUT', 'TEXTAREA'])(
    'wins in the atom and in %s, when the field is left',
    async (tag) => {
      const { page, both } = await composing(tag)
      await page.click('button')
      await page.focus('#next')
      expect(await both()).toEqual(['東京', '東京'])
    },
  )

  test('can clear the field, as after sending a message', async () => {
    const { page, atom, both } = await composing('INPUT')
    await atom.evaluate((atom) => pikelet.core.setB('', atom))
    await page.focus('#next')
    expect(await both()).toEqual(['', ''])
  })

  test('is what later typing adds to', async () => {
    const { page, both } = await composing('INPUT')
    await page.click('button')
    await page.keyboard.press('End')
    await page.keyboard.type('!')
    expect(await both()).toEqual(['東京!', '東京!'])
  })
})
