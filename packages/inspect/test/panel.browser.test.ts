import { join } from 'node:path'
import { describeInBrowser, eventually, type Page } from '../../../test/support/browser.js'

declare const fixture: typeof import('./page.js')

const entry = join(__dirname, 'page.ts')
const headers = { 'content-security-policy': "default-src 'self'" }

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name })
const texts = (page: Page, selector: string) => page.locator(selector).allTextContents()
const drawn = async (page: Page) => (await texts(page, '.box .label')).sort()
const lit = async (page: Page) => (await texts(page, '.box .lit .label')).sort()

describeInBrowser('the panel', (browser) => {
  test('shows a page made earlier, explains marbles, picks elements and leaves no trace', async () => {
    const page = await browser.open({ entry, headers })
    await page.evaluate(() => {
      const { atomB, mapB, modifyB, named } = fixture.core
      const { BUTTON, mount, P } = fixture.dom
      mount(document.body, () => {
        const count = named('count', atomB(0))
        const label = named(
          '<b>label</b>',
          mapB((n) => `${n} clicks`, count),
        )
        const colour = named('colour', atomB('red'))
        return [
          BUTTON({ id: 'add', onclick: () => modifyB((n) => n + 1, count) }, 'Add'),
          P({ id: 'label' }, label),
          P({ id: 'other', class: colour }, 'Other'),
        ]
      })
      fixture.inspect.mountInspector(document.body)
    })
    const all = ['<b>label</b>', 'colour', 'count']
    await eventually(() => drawn(page), all)

    await page.click('#add')
    await page.click('#add')
    await eventually(() => page.locator('.marble').count(), 4)
    expect(await lit(page)).toEqual(['<b>label</b>', 'count'])
    expect(await texts(page, '.box .value')).toContain('"2 clicks"')

    await button(page, 'Pause').click()
    await page.evaluate(() => {
      for (let n = 0; n < 1200; n++) document.getElementById('add')!.click()
    })
    await button(page, /^Step 1, <b>label/).click()
    expect(await texts(page, '.steps p, .entry .value')).toEqual([
      'Step 1: count was set during a click event on <button#add>',
      '0 → 1',
      '"0 clicks" → "1 clicks"',
    ])
    await button(page, 'Pause').click()

    await button(page, 'Pick an element').click()
    await page.click('#add')
    await button(page, 'Pick an element').click()
    await page.click('#label')
    expect(await texts(page, '.why h2, .why .label')).toEqual([
      'What feeds <p#label>',
      '<b>label</b>',
    ])

    // None of that was a step of the program, or a part of its graph.
    await eventually(() => page.textContent('.summary'), '3 observables awake, 1,202 steps')
    expect(await drawn(page)).toEqual(all)

    await button(page, 'Close').click()
    expect(await page.locator('pikelet-inspector').count()).toBe(0)
    await expect(page.evaluate(() => fixture.inspect.liveGraph())).rejects.toThrow(
      'startInspecting',
    )
  })

  test('folds a list of 1,000 rows, finds one by search, and lists mistakes', async () => {
    const page = await browser.open({ entry })
    await page.evaluate(() => {
      const { atomB, mapB, modifyB, named, onValue, selectorB, setB } = fixture.core
      const { BUTTON, LI, list, mount, UL } = fixture.dom
      const jobs = Array.from({ length: 1000 }, (_, id) => ({ id, title: `Job ${id}` }))
      mount(document.body, () => {
        const items = named('jobs', atomB(jobs))
        const selected = named('selected', atomB(0))
        const isSelected = selectorB(selected)
        const row = (item, id) =>
          LI(
            { class: { selected: isSelected(id) }, onclick: () => setB(id, selected) },
            mapB((it: any) => it.title, item),
          )
        const rename = () => {
          modifyB((all) => all.with(765, { id: 765, title: `${all[765]!.title}!` }), items)
          setTimeout(() => onValue(() => {}, selected))
          fixture.web.requestE({ url: '/save' })
        }
        return [
          BUTTON({ id: 'rename', onclick: rename }, 'Rename'),
          UL(list((it: any) => it.id, row, items)),
        ]
      })
      fixture.inspect.mountInspector(document.body)
    })
    await eventually(
      () => drawn(page),
      ['1,000 rows', 'jobs', 'list', 'mapB', 'mapKeyedB', 'selected'],
    )
    for (let n = 0; n < 3; n++) await page.click('#rename')
    await eventually(() => page.textContent('.fold .value'), '2 of 3,000 fired')

    await page.getByLabel('Search the graph').fill('"job 765!')
    await page.locator('.results .row', { hasText: 'mapB' }).click()
    expect(await texts(page, '.entry .label')).toEqual(['jobs', 'item', 'mapB'])
    expect((await drawn(page)).length).toBeLessThan(30)

    await eventually(() => page.textContent('.badge'), '2')
    await button(page, /^Mistakes/).click()
    expect(await texts(page, '.mistakes strong')).toEqual([
      'Growing observers',
      'Unobserved request',
    ])
  })

  test('opens from inside a step, fills an element, and closes with its scope', async () => {
    const page = await browser.open({ entry, html: '<div id="tools"></div>' })
    const stop = await page.evaluateHandle(() => {
      const { atomB, mapB, named, onValue, scope, setB } = fixture.core
      const isOpen = named('isOpen', atomB(false))
      const opens = (open) => open && !!fixture.inspect.mountInspector('tools')
      const [, stop] = scope(() => onValue(() => {}, mapB(opens, isOpen)))
      setB(true, isOpen)
      return stop
    })
    await eventually(() => drawn(page), ['isOpen', 'mapB'])
    await stop.evaluate((it) => it())
    expect(await page.innerHTML('#tools')).toBe('')
    await expect(page.evaluate(() => fixture.inspect.mountInspector('none'))).rejects.toThrow(
      'mountInspector expected an element, or the id of one on the page, but got "none"',
    )
  })
})
