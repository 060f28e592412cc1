import { describeInBrowser, desktop, phone } from './browser.js'

describeInBrowser('the browser harness', (browser) => {
  test('serves the body at the given address, with the global', async () => {
    const page = await browser.open({ html: '<p>é</p>', path: '/a?b=c#d' })
    expect(await page.textContent('p')).toBe('é')
    expect(await page.evaluate(() => [location.hash, typeof pikelet])).toEqual(['#d', 'object'])
  })

  test('hands other requests to the test', async () => {
    const page = await browser.open({
      script: '',
      serve: (request, response) => response.end(request.url),
    })
    expect(await page.evaluate(async () => (await fetch('/echo')).text())).toBe('/echo')
  })

  test('gives up the errors that a test claims', async () => {
    await browser.open({ script: 'Promise.reject(new Error("late")); throw new Error("early")' })
    const errors = await browser.takeErrors()
    expect(errors.map((error) => error.message)).toEqual(['early', 'late'])
  })

  test('keeps the errors of a page that was left', async () => {
    const script = 'if (!location.search) throw new Error("first")'
    const page = await browser.open({ script })
    await page.goto('/?second')
    expect(await browser.takeErrors()).toMatchObject([{ message: 'first' }])
  })

  test('carries values that JSON lacks, both ways', async () => {
    const page = await browser.open({ script: '' })
    const values = [NaN, -0, undefined, { b: Infinity, a: null }]
    expect(await page.evaluate((all) => all, values)).toStrictEqual(values)
  })

  test('types any character', async () => {
    const page = await browser.open({ script: '', html: '<input>' })
    await page.type('input', 'aB@')
    await page.type('input', '.<é_ ')
    expect(await page.inputValue('input')).toBe('aB@.<é_ ')
  })

  test('gives the viewport that is asked for', async () => {
    const page = await browser.open({ script: '', viewport: phone })
    const size = () => page.evaluate(() => ({ width: innerWidth, height: innerHeight }))
    expect(await size()).toEqual(phone)
    await page.setViewportSize(desktop)
    expect(await size()).toEqual(desktop)
  })
})
