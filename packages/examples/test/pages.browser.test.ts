import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { phone } from '../../../test/support/browser.js'
import { describeGallery } from './gallery.js'

const names = readdirSync(join(__dirname, '../pages'))

describeGallery('the gallery', (visit, browser) => {
  test('its index leads to every page and to the reference', async () => {
    const page = await visit('', { viewport: phone })
    const links = await page.$$eval('a', (all) => all.map((link) => link.getAttribute('href')))
    expect(links).toEqual(expect.arrayContaining([...names, 'reference'].map((it) => `/${it}/`)))
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  })

  test.each(names)('%s runs under the policy, beside its source, on a phone', async (name) => {
    const page = await visit(`${name}/`, { viewport: phone })
    await page.waitForSelector('#app > *')
    expect(await page.locator('.source pre').first().innerText()).toMatch(/ from 'pikelet/)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
    expect(page.requests.filter(({ status = 200 }) => status >= 400)).toEqual([])
  })

  test('the policy is in force, and a violation would fail a test', async () => {
    const page = await visit('clock/')
    await page.evaluate(
      () =>
        new Promise((resolve) => {
          addEventListener('securitypolicyviolation', () => resolve(null))
          document.body.setAttribute('style', 'color: red')
        }),
    )
    expect(await browser.takeErrors()).toMatchObject([{ message: expect.stringMatching(/style/) }])
  })
})
