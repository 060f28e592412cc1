import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeInBrowser } from '../../../test/support/browser.js'

declare const fixture: typeof import('./controls.fixture.js')

const entry = join(__dirname, 'controls.fixture.ts')

/** The names that the compiler knows for the events of every element. */
function standardEvents() {
  const types = readFileSync(require.resolve('typescript/lib/lib.dom.d.ts'), 'utf8')
  const maps = types.match(/^interface (Element|GlobalEventHandlers)EventMap \{[^}]*/gm)!
  return maps.join().match(/(?<=")\w+(?=":)/g)!
}

describeInBrowser('the outputs of an element', (browser) => {
  test('a spread has every event that its type promises', async () => {
    const page = await browser.open({ entry })
    const copied = await page.evaluate(() => {
      const { div, pipe, runComponent, use } = fixture
      const everything = use((outputs: any) => ({ ...outputs }))
      return Object.keys(runComponent('body', pipe(div(), everything))[0])
    })
    expect(standardEvents().length).toBeGreaterThan(100)
    expect(standardEvents().filter((name) => !copied.includes(name))).toEqual([])
  })

  test('radios follow the page, whatever checks one of the group', async () => {
    const page = await browser.open({ entry })
    const atoms = await page.evaluateHandle(() => {
      const { atomB, go, input, liftB, mapB, output, runComponent } = fixture
      const atoms = { third: atomB(false), fourth: atomB(false), late: atomB(false) }
      const radio = (props) => input({ type: 'radio', name: 'size', ...props } as { type: 'radio' })
      const group = go(function* () {
        const first = yield* radio({ id: 'first', checked: true })
        const second = yield* radio({ checked: true })
        const third = yield* radio({ checked: atoms.third })
        yield* radio({ checked: atoms.fourth })
        const flags = [first, second, third].map((each) => each.checked)
        yield* output(liftB((...all) => all.map(Number).join(''), ...flags))
      })
      runComponent('body', [group, mapB((on) => on && radio({ checked: true }), atoms.late)])
      return atoms
    })
    const check = (name) => atoms.evaluate((atoms, name) => fixture.setB(true, atoms[name]), name)
    const shown = [await page.textContent('output')]
    const clickFirst = () => page.click('#first')
    for (const act of ['third', clickFirst, 'fourth', clickFirst, 'late']) {
      await (typeof act === 'string' ? check(act) : act())
      shown.push(await page.textContent('output'))
    }
    expect(shown).toEqual(['010', '001', '100', '000', '100', '000'])
  })
})
