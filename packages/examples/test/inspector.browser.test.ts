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
})
