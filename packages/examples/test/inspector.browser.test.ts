import { describeGallery, eventually } from './gallery.js'

describeGallery('the Inspect button', (visit) => {
  test('on the search page, the results lead back through the response to the keystroke', async () => {
    const page = await visit('search/')
    await page.waitForSelector('#app .results li')
    const hasPanelCode = () => page.requests.some(({ url }) => url.pathname.includes('dagre'))
    expect(hasPanelCode()).toBe(false)
    await page.click('#inspect')
    await page.locator('.box .row', { hasText: 'results' }).click()
    expect(hasPanelCode()).toBe(true)

    await page.type('#app input', 'z')
    await eventually(
      () => page.locator('.steps p').allTextContents(),
      [
        expect.stringMatching(/^Step 1: query was set during an input event on <input>$/),
        expect.stringMatching(/^Step \d, .* later: calmB passed on what had reached it in step 1$/),
        expect.stringMatching(
          /^Step \d.*: request\("entries\?q=z.*which step \d had started, fired$/,
        ),
      ],
    )
    expect(await page.locator('.entry .label').last().textContent()).toBe('results')
  })

  test('in Cells, the total leads back through the cells between to the edit', async () => {
    const page = await visit('cells/')
    await page.click('#inspect')
    await page.waitForSelector('.box')
    await page.press('#B3', 'Enter')
    await page.fill('.sheet input', '200')
    await page.keyboard.press('Enter')

    await page.getByRole('button', { name: /^Step \d+, E8\b/ }).click()
    expect(await page.locator('.steps p').allTextContents()).toEqual([
      expect.stringMatching(/B3 as typed was set during a keydown event on <input>$/),
    ])
    const path = await page.locator('.entry .label').allTextContents()
    expect(path).toEqual(['B3 as typed', 'mapB', 'B3', 'C3', 'E3', 'E8'])
  })

  test('in Conduit, it opens the panel and stays on the page', async () => {
    const page = await visit('conduit/')
    await page.waitForSelector('.preview')
    await page.click('#inspect')
    await page.waitForSelector('.box')
    expect(await page.locator('.preview').count()).toBe(10)
  })
})
