import type { Page } from '../../../test/support/browser.js'
import { describeGallery, eventually } from './gallery.js'

const status = (page: Page) => page.getByRole('status').innerText()
const heapLine = (page: Page) =>
  page
    .locator('polyline')
    .last()
    .evaluate((line: SVGPolylineElement) => [...line.points].map(({ x, y }) => [x, y]))

const replay = (page: Page, events: string[]) =>
  page.route(/readings$/, (route) =>
    route.fulfill({
      contentType: 'text/event-stream',
      body: `retry: 600000\n\n${events.map((data) => `data: ${data}\n\n`).join('')}`,
    }),
  )

describeGallery('the live chart', (visit) => {
  test('draws the server’s readings, hangs up while paused, and goes on', async () => {
    const page = await visit('chart/')
    const hasMoreThan = (count: number) => async () => (await heapLine(page)).length > count
    await eventually(hasMoreThan(2), true)
    expect(parseFloat(await page.locator('figcaption strong').last().innerText())).toBeGreaterThan(
      1,
    )
    await eventually(() => status(page), 'Live')

    await page.getByRole('checkbox').check()
    const readings = page.requests.filter(({ url }) => url.pathname.endsWith('/readings'))
    await eventually(() => readings.map(({ aborted }) => aborted), [true])
    const { length } = await heapLine(page)
    await page.getByRole('checkbox').uncheck()
    await eventually(async () => (await heapLine(page)).length > length || length === 60, true)
  })

  test('scales the latest sixty, skips bad events, and notices silence', async () => {
    const heaps = [900, ...Array(59).fill(10), 20]
    const events = heaps.map((heap) => JSON.stringify({ delay: 0, heap }))
    const page = await visit('chart/', {
      prepare: (page) => replay(page, ['{"hea', '{"heap":"x"}', ...events]),
    })
    await eventually(async () => (await heapLine(page)).at(-1), [400, 8])
    const points = await heapLine(page)
    expect([points.length, points[0]]).toEqual([60, [32, 68]])
    expect(await page.locator('svg').last().locator('text').allTextContents()).toEqual([
      '0',
      '10',
      '20',
    ])
    await eventually(() => status(page), 'Waiting for the server…')
  })
})
