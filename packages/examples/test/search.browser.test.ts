import type { Page, Route } from '../../../test/support/browser.js'
import { describeGallery, eventually, stopClock } from './gallery.js'

const field = (page: Page) => page.getByRole('searchbox')
const names = (page: Page) => page.locator('.results .name').allTextContents()
const firstName = async (page: Page) => (await names(page))[0]
const status = (page: Page) => page.getByRole('status').innerText()
const asking = (query: string) => (url: URL) => url.searchParams.get('q') === query
const requestFor = (page: Page, query: string) =>
  page.requests.find(({ url }) => asking(query)(url))

describeGallery('search as you type', (visit) => {
  test('finds exports by their names and by their doc comments', async () => {
    const page = await visit('search/')
    await field(page).pressSequentially('blindE')
    await eventually(() => firstName(page), 'blindE')
    await field(page).fill('debounce')
    await eventually(() => names(page), expect.arrayContaining(['calmE']))
    await field(page).fill('remoteDataB')
    await eventually(() => firstName(page), 'remoteDataB')
    expect(await page.innerText('.results li')).toMatch(/web\s+The state of the latest request/)
  })

  test('asks once for a burst of typing, with the text as typed', async () => {
    const page = await visit('search/', { prepare: stopClock })
    await eventually(() => status(page), expect.stringMatching(/^Showing 5 of \d{3}/))
    const { length } = page.requests
    for (const key of '<b>&é=') {
      await field(page).pressSequentially(key)
      await page.clock.runFor(249)
    }
    await page.clock.runFor(1)
    await eventually(() => status(page), 'Showing 0 of 0')
    // The browser may fetch the page's icon at any time.
    const searches = page.requests
      .slice(length)
      .filter(({ url }) => url.pathname.endsWith('/entries'))
    expect(searches.map(({ url }) => url.searchParams.get('q'))).toEqual(['<b>&é='])
  })

  test('an old slow answer never replaces a newer one', async () => {
    const page = await visit('search/')
    const held = new Promise<Route>((hold) => page.route(asking('mergeE'), hold))
    await field(page).fill('mergeE')
    const old = await held
    expect(await status(page)).toBe('Searching…')

    await field(page).fill('zipE')
    await eventually(() => firstName(page), 'zipE')
    await eventually(() => requestFor(page, 'mergeE')?.aborted, true)
    old.fulfill({ json: { total: 1, best: [{ name: 'mergeE' }] } })
    await page.evaluate(async () => (await fetch('entries')).text())
    expect(await firstName(page)).toBe('zipE')
  })

  test.each([
    ['a dropped connection', (route: Route) => route.abort()],
    ['broken JSON', (route: Route) => route.fulfill({ body: '{"best' })],
    ['an answer of the wrong shape', (route: Route) => route.fulfill({ json: { best: 1 } })],
  ])('shows %s as a failure, and the next search works', async (_, fail) => {
    const page = await visit('search/')
    page.route(asking('mapE'), fail)
    await field(page).fill('mapE')
    await eventually(() => status(page), expect.stringContaining('The search failed.'))
    await field(page).fill('mapB')
    await eventually(() => firstName(page), 'mapB')
    expect(await status(page)).toMatch(/^Showing/)
  })

  test('the switch makes the server fail, and trying again recovers', async () => {
    const page = await visit('search/')
    await page.getByRole('checkbox').check()
    for (const query of ['takeE', 'skipE']) {
      await eventually(() => status(page), expect.stringMatching(/^Showing/))
      await field(page).fill(query)
      await eventually(() => requestFor(page, query)?.status, expect.any(Number))
    }
    await eventually(() => status(page), expect.stringContaining('The search failed.'))
    expect(await page.locator('.results.stale .name').first().innerText()).toBe('takeE')
    await page.getByRole('button', { name: 'Try again' }).click()
    await eventually(() => firstName(page), 'skipE')
  })
})
