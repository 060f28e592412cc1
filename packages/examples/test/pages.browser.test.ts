import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { phone } from '../../../test/support/browser.js'
import { describeGallery } from './gallery.js'

// Conduit is a document of its own.
const names = readdirSync(join(__dirname, '../pages')).filter((name) => name !== 'conduit')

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

  test('the index leads to the source of Conduit, and on to the application', async () => {
    const page = await visit('', { viewport: phone })
    await page.locator('.card a', { hasText: 'Conduit' }).click()
    await page.locator('summary', { hasText: 'views/form.ts' }).waitFor()
    await page.click('.intro .actions a')
    await page.waitForSelector('.preview')
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360)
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
