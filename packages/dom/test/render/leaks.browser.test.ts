import { describeInBrowser, type Page } from '../../../../test/support/browser.js'
import { census } from '../../../../test/support/census.js'

async function measure(page: Page) {
  const counts = await census(page)
  const { usedSize } = await page.devtools('Runtime.getHeapUsage')
  return { counts, usedSize }
}

describeInBrowser('nothing is left behind', (browser) => {
  const { test } = browser.onlyIn('chromium', 'no other driver counts nodes, listeners and bytes')

  test.each([
    ['100,000 mounts', 'mounts', 100_000],
    ['100,000 switches of a slot', 'switches', 100_000],
    ['1,000 rounds of adding and clearing 100 rows', 'rows', 1000],
  ] as const)('by %s', async (_, kind, rounds) => {
    const page = await browser.open()
    const run = await page.evaluateHandle((kind) => {
      const { atomB, fromSampleB, mapB, scope, setB } = pikelet.core
      const { BUTTON, DIV, INPUT, LI, list, mount, UL } = pikelet.dom
      let connections = 0
      const shared = fromSampleB(
        () => 'a',
        () => (connections++, () => connections--),
      )
      const button = () =>
        BUTTON({ onclick: () => {}, class: { a: mapB(Boolean, shared) } }, shared)
      const [round, ids, draft] = [atomB(0), atomB<number[]>([]), atomB('')]
      const [reused, close] = scope(button)
      close()
      const row = (id: unknown, key: number) =>
        LI(mapB(String, id as never), key % 10 ? button() : INPUT({ bind: draft }))
      mount(document.body, () => [
        DIV(mapB((n) => n > 0 && (n % 2 ? [button(), shared] : reused), round)),
        UL(list((id) => id, row, ids)),
      ])
      const step = {
        mounts: () => mount(document.body, () => [button(), shared])(),
        switches: (n: number) => setB(n, round),
        rows: (n: number) => {
          setB(
            Array.from({ length: 100 }, (_, at) => n * 100 + at),
            ids,
          )
          setB<number[]>([], ids)
        },
      }[kind]
      // The scopes stay open, so that whatever piles up in them is counted.
      const openScopes: unknown[] = []
      return (rounds: number) => {
        const [, stop] = scope(() => {
          for (let n = 1; n <= rounds; n++) step(n)
        })
        openScopes.push(stop)
        setB(0, round)
        return connections
      }
    }, kind)
    await run.evaluate((run) => run(10))
    const before = await measure(page)
    expect(await run.evaluate((run, rounds) => run(rounds), rounds)).toBe(0)
    const after = await measure(page)
    expect(after.counts).toEqual(before.counts)
    // Ten bytes kept for each element would come to more than this.
    expect(after.usedSize - before.usedSize).toBeLessThan(1_000_000)
  })
})
