import { once } from 'node:events'
import type { ServerResponse } from 'node:http'
import { join } from 'node:path'
import { describeInBrowser } from '../../../test/support/browser.js'
import { census } from '../../../test/support/census.js'

declare const fixture: typeof import('./release.fixture.js')

const entry = join(__dirname, 'release.fixture.ts')

describeInBrowser('removing a component', (browser) => {
  describe.each(['runComponent', 'list', 'dynamic', 'Behavior'] as const)('shown by %s', (way) => {
    test('aborts its request, and stops its state and listeners', async () => {
      let arrive: (response: ServerResponse) => void
      const arrived = new Promise<ServerResponse>((resolve) => (arrive = resolve))
      const page = await browser.open({ entry, serve: (_, response) => arrive(response) })
      await page.evaluate((way) => fixture.place(way), way)
      await page.click('button')
      const response = await arrived
      const aborted = once(response, 'close')

      const poke = () => page.evaluate(() => fixture.poke())
      expect(await poke()).toEqual({ ticks: 1, keys: 1, cleanups: 0 })
      await page.evaluate(() => fixture.remove())
      await aborted
      expect(response.writableEnded).toBe(false)
      expect(await poke()).toEqual({ ticks: 1, keys: 1, cleanups: 1 })
      expect(await page.innerText('body')).toBe('')
    })
  })

  test('a view that throws releases what was made before it', async () => {
    const page = await browser.open({ entry })
    await expect(page.evaluate(() => fixture.place('broken'))).rejects.toThrow('No view')
    expect(await page.evaluate(() => fixture.poke())).toEqual({ ticks: 0, keys: 0, cleanups: 1 })
  })

  const counting = browser.onlyIn('chromium', 'no other driver counts nodes and listeners')

  counting.test('rows that come and go leave no node or listener behind', async () => {
    const page = await browser.open({ entry })
    const churn = async (rounds: number) => {
      await page.evaluate((rounds) => fixture.churn(rounds), rounds)
      return census(page)
    }
    await page.evaluate(() => fixture.place('list'))
    const before = await churn(1)
    expect(await churn(100)).toEqual(before)
  })
})
