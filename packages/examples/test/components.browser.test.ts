import type { Page, Route } from '../../../test/support/browser.js'
import { describeGallery, eventually } from './gallery.js'

const field = (page: Page, name: string) => page.locator('#app').getByLabel(name)
const statusOf = (page: Page) => () => page.innerText('#app p[role=status]')

describeGallery('the component pages', (visit) => {
  test('the email validator judges each keystroke', async () => {
    const page = await visit('email/')
    const email = field(page, 'Email address')
    await eventually(statusOf(page), 'Type an address.')
    await email.pressSequentially('ada@example')
    await eventually(statusOf(page), 'An address looks like name@example.com.')
    expect(await email.getAttribute('aria-invalid')).toBe('true')
    await email.pressSequentially('.org')
    await eventually(statusOf(page), 'That looks like an address.')
    expect(await email.getAttribute('aria-invalid')).toBe('false')
  })

  test('the converter works both ways, and leaves what is being typed alone', async () => {
    const page = await visit('temperature/')
    const [celsius, fahrenheit] = [field(page, 'Celsius'), field(page, 'Fahrenheit')]
    const both = () => Promise.all([celsius.inputValue(), fahrenheit.inputValue()])
    await eventually(both, ['20', '68'])
    await celsius.fill('-')
    await eventually(both, ['-', ''])
    await celsius.pressSequentially('40.')
    await eventually(both, ['-40.', '-40'])
    await fahrenheit.fill('100')
    await eventually(both, ['37.78', '100'])
    await celsius.fill('5')
    await fahrenheit.fill('100')
    await eventually(both, ['37.78', '100'])
    await fahrenheit.fill('')
    await eventually(both, ['', ''])
  })

  test('counters are added, counted, summed and deleted', async () => {
    const page = await visit('counters/')
    const press = (name: string, index = 0) =>
      page.locator('#app').getByRole('button', { name }).nth(index).click()
    const shown = () => page.locator('#app :is(strong, li span, output)').allInnerTexts()
    await press('Add a counter')
    await press('Increase', 1)
    await press('Increase', 1)
    await press('Decrease', 2)
    await eventually(shown, ['1', 'Counter 1', '0', 'Counter 2', '2', 'Counter 3', '-1'])
    await press('Delete', 1)
    await eventually(shown, ['-1', 'Counter 1', '0', 'Counter 3', '-1'])
    await press('Delete')
    await press('Delete')
    await press('Add a counter')
    await eventually(shown, ['0', 'Counter 4', '0'])
  })

  test('a postcode is checked by the server, and again when the country changes', async () => {
    const page = await visit('postcode/')
    await field(page, 'Postcode').pressSequentially('sw1a1aa')
    await eventually(statusOf(page), 'SW1A 1AA has the right format.')
    await field(page, 'Country').selectOption('Japan')
    await eventually(statusOf(page), 'There are seven digits, as in 100-0001.')
    await field(page, 'Postcode').fill(' ')
    await eventually(statusOf(page), 'Type a postcode.')
  })

  test('a late answer is not shown, and a failed check can be tried again', async () => {
    const page = await visit('postcode/')
    const code = field(page, 'Postcode')
    const held: Route[] = []
    page.route(/code=late/, (route) => void held.push(route))
    page.route(/code=lost/, (route) => route.abort())
    await code.fill('late')
    await eventually(async () => held.length, 1)
    expect(await statusOf(page)()).toBe('Checking…')
    await code.fill('lost')
    await eventually(statusOf(page), 'The check failed. Edit to try again.')
    await code.fill('M1 1AE')
    await eventually(statusOf(page), 'M1 1AE has the right format.')

    await held[0]!.continue()
    await page.evaluate(() => fetch('check?country=US&code=1').then((answer) => answer.json()))
    expect(await statusOf(page)()).toBe('M1 1AE has the right format.')
  })

  test('the server knows each format', async () => {
    const page = await visit('postcode/')
    const address = await page.url()
    const ask = (query: string) => fetch(new URL(`check?${query}`, address))
    const codes = {
      GB: { ec1a1bb: 'EC1A 1BB', 'B33 8TH': 'B33 8TH', 'Q1 1AA': null, 'M1 1CA': null },
      US: { '20500': '20500', '205000003': '20500-0003', '2050': null, '205001': null },
      CA: { k1a0b1: 'K1A 0B1', 'W1A 0B1': null, 'K1A 0O1': null },
      NL: { '1012js': '1012 JS', '0123 AB': null, '1012 SS': null },
      JP: { '1000001': '100-0001', '100-001': null },
    }
    for (const [country, cases] of Object.entries(codes)) {
      for (const [code, written] of Object.entries(cases)) {
        const verdict = await (await ask(`${new URLSearchParams({ country, code })}`)).json()
        expect([code, verdict.valid && verdict.message]).toEqual([
          code,
          written ? `${written} has the right format.` : false,
        ])
      }
    }
    for (const query of ['country=constructor&code=1', 'country=US', '']) {
      expect((await ask(query)).status).toBe(400)
    }
  })
})
