import type { Page } from '../../../test/support/browser.js'
import { describeGallery, eventually, stopClock } from './gallery.js'

const status = (page: Page) => page.getByRole('status').innerText()

describeGallery('the draft editor', (visit) => {
  async function open() {
    const page = await visit('draft/', { prepare: stopClock })
    await page.getByRole('textbox').waitFor()
    const sent = () =>
      page.requests
        .filter(({ method }) => method === 'POST')
        .map(({ body }) => JSON.parse(body!).text)
    return { page, sent }
  }

  test('saves on a click, and the draft is there after a reload', async () => {
    const { page } = await open()
    await page.getByRole('textbox').fill('<b>Crêpes</b> & 🥞\nfor two')
    expect(await status(page)).toBe('Unsaved changes')
    await page.getByRole('button').click()
    await eventually(() => status(page), 'All changes saved')
    await page.reload()
    expect(await page.getByRole('textbox').inputValue()).toBe('<b>Crêpes</b> & 🥞\nfor two')
  })

  test('saves on the timer, only what has changed', async () => {
    const { page, sent } = await open()
    for (const text of ['one', 'two']) {
      await page.clock.runFor(10_000)
      await page.getByRole('textbox').fill(text)
      await page.clock.runFor(5000)
      await eventually(() => status(page), 'All changes saved')
    }
    expect(sent()).toEqual(['one', 'two'])
  })

  test('says that a save failed, keeps the text and tries again', async () => {
    const { page, sent } = await open()
    page.route(/text$/, (route) => route.abort(), { times: 1 })
    await page.getByRole('textbox').fill('precious')
    await page.getByRole('button').click()
    await eventually(() => status(page), 'Could not save. Will try again.')
    await page.clock.runFor(5000)
    await eventually(() => status(page), 'All changes saved')
    expect(sent()).toEqual(['precious', 'precious'])
  })

  test('offers no editor over a draft that it could not load', async () => {
    const page = await visit('draft/', {
      prepare: (page) => page.route(/text$/, (route) => route.abort()),
    })
    await eventually(() => page.innerText('#app'), 'Could not load the draft. Try a reload.')
  })
})
