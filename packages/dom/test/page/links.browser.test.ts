import { describeInBrowser, eventually } from '../../../../test/support/browser.js'

describeInBrowser('followLinks and navigate', (browser) => {
  /** Clicks the link in `html`. Gives where the page moved to, or null if the browser kept the click. */
  function click(page, html: string, init = {}) {
    return page.evaluate(
      ({ html, init }) => {
        history.replaceState(null, '', '/start?q=1')
        document.body.innerHTML = html.replace('HOST', location.host)
        const stop = pikelet.dom.followLinks()
        // Whatever is left to the browser must not take the test to another page.
        addEventListener('click', (event) => event.preventDefault(), { once: true })
        const target = document.querySelector('b') ?? document.querySelector('a, area')!
        target.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }))
        stop()
        const address = location.href.slice(location.origin.length)
        return address === '/start?q=1' ? null : address
      },
      { html, init },
    )
  }

  test('a plain click on a link of this origin is followed', async () => {
    const page = await browser.open()
    for (const [html, address] of [
      ['<a href="/a?b#c"><b>Inside</b></a>', '/a?b#c'],
      ['<a href="//HOST/full"></a>', '/full'],
      ['<a href="?q=2#c"></a>', '/start?q=2#c'],
      ['<a href="/a" target="_self" rel="next"></a>', '/a'],
      ['<base href="/app/"><a href="a"></a>', '/app/a'],
      ['<map><area href="/a"></map>', '/a'],
      ['<svg><a href="/a"></a></svg>', '/a'],
    ]) {
      expect([html, await click(page, html)]).toEqual([html, address])
    }
  })

  test('every other click is left to the browser', async () => {
    const page = await browser.open()
    for (const html of [
      '<a href="/a" target="_blank"></a>',
      '<base target="_blank"><a href="/a"></a>',
      '<a href="/a" download></a>',
      '<a href="/a" rel="noopener External"></a>',
      '<a href="/a" onclick="return false"></a>',
      '<p contenteditable><a href="/a"></a></p>',
      '<a href="#part"></a>',
      '<a href="#"></a>',
      '<a href="/start?q=1#part"></a>',
      '<a href="https://example.invalid/a"></a>',
      '<a href="mailto:nobody@example.invalid"></a>',
      '<a href="blob:http://HOST/a"></a>',
      '<a href="http://name:secret@HOST/a"></a>',
      '<a href="http://["></a>',
      '<a></a>',
    ]) {
      expect([html, await click(page, html)]).toEqual([html, null])
    }
    for (const key of ['ctrlKey', 'metaKey', 'shiftKey', 'altKey', 'button']) {
      expect([key, await click(page, '<a href="/a"></a>', { [key]: 1 })]).toEqual([key, null])
    }
  })

  test('it hears links in a shadow root, and only while its scope is open', async () => {
    const page = await browser.open({ html: '<div id="host"></div>' })
    const paths = await page.evaluate(() => {
      const { A, followLinks, mount } = pikelet.dom
      const [first, second] = [A({ href: '/first' }), A({ href: '/second' })]
      mount(document.getElementById('host')!.attachShadow({ mode: 'open' }), () => [first, second])
      const [, stop] = pikelet.core.scope(followLinks)
      first.click()
      const followed = location.pathname
      stop()
      addEventListener('click', (event) => event.preventDefault())
      second.click()
      return [followed, location.pathname]
    })
    expect(paths).toEqual(['/first', '/first'])
  })

  describe.each([
    ['with', true],
    ['without', false],
  ])('%s the Navigation API', (_, navigationApi) => {
    const entry = `${__dirname}/slowSite.ts`
    const open = (path = '/a') =>
      browser.open({ entry, path, html: navigationApi ? '' : '<meta name="old-browser">' })

    /** Waits for the page of `name` to be loaded and scrolled to `top`. */
    async function shows(page, name: string, top: number) {
      const read = () => page.evaluate(() => [document.title, Math.round(scrollY)])
      await eventually(read, [name, top])
    }
    const scroll = (page, top: number) => page.evaluate((top) => scrollTo(0, top), top)

    test('a new page starts at the top, and Back, Forward and reload wait for content', async () => {
      const page = await open()
      await shows(page, 'a', 0)
      await scroll(page, 1500)
      await page.evaluate('document.links[1].click()')
      await shows(page, 'b', 0)
      await scroll(page, 700)
      await page.evaluate('new Promise(requestAnimationFrame)')
      await page.evaluate('history.back()')
      await shows(page, 'a', 1500)
      await page.evaluate('history.forward()')
      await shows(page, 'b', 700)
      await page.reload()
      await shows(page, 'b', 700)
    })

    test('a fragment is found once it has loaded, from a link or on arrival', async () => {
      const page = await open('/a#café')
      await shows(page, 'a', 2000)
      await page.evaluate('fixture.navigate("/b#café")')
      await shows(page, 'b', 2000)
    })

    test('a replacement, or a link to the present address, adds no entry', async () => {
      const page = await open()
      await page.evaluate('fixture.navigate("/c")')
      await page.evaluate('fixture.navigate("/b", { replace: true })')
      await shows(page, 'b', 0)
      await scroll(page, 300)
      await page.evaluate('fixture.navigate("?q=1", { replace: true })')
      await page.evaluate('fixture.navigate("/b", { replace: true })')
      await shows(page, 'b', 300)
      await page.evaluate('document.links[1].click()')
      await shows(page, 'b', 0)
      await page.evaluate('history.back()')
      await shows(page, 'a', 0)
    })

    test('a user who acts before the content has come is not moved', async () => {
      const page = await open()
      await page.evaluate(`fixture.navigate('/b#café'), dispatchEvent(new WheelEvent('wheel'))`)
      await shows(page, 'b', 0)
      await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))')
      expect(await page.evaluate('scrollY')).toBe(0)
    })
  })
})
