import type { Page } from '../../../test/support/browser.js'
import { describeGallery, eventually } from './gallery.js'

const start = ['Flour Milk Sugar Jam', 'Egg Butter', 'Cream']

const lanes = (page: Page) =>
  page.$$eval('.lane', (all) =>
    all.map((lane) => [...lane.querySelectorAll('li')].map((card) => card.textContent).join(' ')),
  )

/** The middle of an element, or `down` pixels below it. */
async function middleOf(page: Page, selector: string, down = 0) {
  const { x, y, width, height } = (await page.locator(selector).boundingBox())!
  return { x: x + width / 2, y: y + height / 2 + down }
}

async function carry(page: Page, card: string, to: { x: number; y: number }) {
  await page.hover(card)
  await page.mouse.down()
  await page.mouse.move(to.x, to.y, { steps: 3 })
}

describeGallery('drag and drop', (visit, browser) => {
  test('a card follows the mouse, and lands between lists or within one', async () => {
    const page = await visit('drag/')
    const gap = await middleOf(page, '#Egg', 15)
    await carry(page, '#Milk', gap)
    const held = await middleOf(page, '#Milk')
    expect(Math.hypot(held.x - gap.x, held.y - gap.y)).toBeLessThan(2)
    expect(await page.innerText('.aimed h2')).toBe('Bowl')
    await page.mouse.up()
    expect(await lanes(page)).toEqual(['Flour Sugar Jam', 'Egg Milk Butter', 'Cream'])

    await carry(page, '#Flour', await middleOf(page, '#Sugar', 15))
    await page.mouse.up()
    await page.click('#Flour')
    expect(await lanes(page)).toEqual(['Sugar Flour Jam', 'Egg Milk Butter', 'Cream'])
    expect(await page.locator('.held, .aimed').count()).toBe(0)
  })

  const leaving = browser.onlyIn('chromium', 'WebDriver cannot move the mouse out of the window')

  leaving.test('a card let go outside the window goes back', async () => {
    const page = await visit('drag/')
    const home = await middleOf(page, '#Jam')
    await carry(page, '#Jam', await middleOf(page, '#Cream'))
    await page.mouse.move(-20, -20)
    await page.mouse.up()
    expect(await lanes(page)).toEqual(start)
    expect(await middleOf(page, '#Jam')).toEqual(home)
  })

  const withTouch = browser.except({ webkit: "WebKitGTK's driver has no touch input" })

  withTouch.test('a finger drags too', async () => {
    const page = await visit('drag/', { viewport: { width: 375, height: 800 } })
    const [from, to] = [await middleOf(page, '#Jam'), await middleOf(page, '#Cream', -10)]
    await page.finger.down(from.x, from.y)
    await page.finger.move(to.x, to.y)
    await page.finger.up()
    await eventually(() => lanes(page), ['Flour Milk Sugar', 'Egg Butter', 'Jam Cream'])
  })

  test('arrow keys move the focused card, into an empty list too, but not off the board', async () => {
    const page = await visit('drag/')
    await page.focus('#Cream')
    for (const [key, expected] of [
      ['ArrowRight', start],
      ['ArrowUp', start],
      ['ArrowLeft', [start[0], 'Cream Egg Butter', '']],
      ['ArrowDown', [start[0], 'Egg Cream Butter', '']],
      ['ArrowRight', start],
    ] as const) {
      await page.keyboard.press(key)
      expect(await lanes(page)).toEqual(expected)
      await eventually(() => page.evaluate(() => document.activeElement?.id), 'Cream')
    }
  })
})
