import type { Page } from '../../../test/support/browser.js'
import { describeGallery, stopClock } from './gallery.js'

describeGallery('pages about time', (visit) => {
  test('the clock ticks as its field says, and pauses on nonsense', async () => {
    const page = await visit('clock/', { prepare: stopClock })
    const after = async (ms: number) => {
      await page.clock.runFor(ms)
      return page.innerText('time')
    }
    expect([await after(999), await after(1)]).toEqual(['01:00:00.0', '01:00:01.0'])
    await page.getByRole('textbox').fill('200')
    expect([await after(199), await after(1)]).toEqual(['01:00:01.0', '01:00:01.2'])
    for (const nonsense of ['', 'soon', '-5']) {
      await page.getByRole('textbox').fill(nonsense)
      expect(await after(1000)).toBe('01:00:01.2')
      expect(await page.getByRole('status').innerText()).toMatch(/^Paused/)
    }
    await page.getByRole('textbox').fill('500')
    expect(await after(500)).toBe('01:00:04.7')
  })

  test('the boxes reach the mouse one after another, as the slider says', async () => {
    const page = await visit('trail/', { prepare: stopClock })
    const arrived = (page: Page) =>
      page.$$eval('.box', (boxes) => boxes.filter((box) => parseInt(box.style.left) > 100).length)
    await page.getByRole('slider').fill('1000')
    await page.hover('.pad', { position: { x: 200, y: 100 } })
    const counts = []
    for (const ms of [1, 200, 200, 598, 1]) {
      await page.clock.runFor(ms)
      counts.push(await arrived(page))
    }
    expect(counts).toEqual([1, 2, 3, 5, 6])

    const pad = (await page.locator('.pad').boundingBox())!
    const box = (await page.locator('.box').first().boundingBox())!
    expect(box.x + box.width / 2 - pad.x).toBeCloseTo(200, -0.5)
    expect(box.y + box.height / 2 - pad.y).toBeCloseTo(100, -0.5)
  })
})
