import { describeInBrowser } from '../../../../test/support/browser.js'

describeInBrowser('styles and attributes', (browser) => {
  test('a style may be important, and stop being so', async () => {
    const page = await browser.open({ html: '<style>p { color: blue !important }</style>' })
    const seen = await page.evaluate(() => {
      const color = pikelet.core.atomB('red !important')
      const style = {
        color,
        marginTop: '3px!important',
        width: '5px ! IMPORTANT ',
        '--gap': '1px !important',
        content: '"!important"',
      }
      const view = document.body.appendChild(pikelet.dom.P({ style }))
      const declared = ['margin-top', 'width', '--gap', 'content'].map((name) =>
        [view.style.getPropertyValue(name), view.style.getPropertyPriority(name)].join(),
      )
      const first = getComputedStyle(view).color
      pikelet.core.setB('red', color)
      return [...declared, first, getComputedStyle(view).color]
    })
    expect(seen).toEqual([
      '3px,important',
      '5px,important',
      '1px,important',
      '"!important",',
      'rgb(255, 0, 0)',
      'rgb(0, 0, 255)',
    ])
  })

  test('an attribute with a prefix is in its namespace, and can be removed', async () => {
    const page = await browser.open()
    const seen = await page.evaluate(() => {
      const { DEFS, RECT, SVG, USE } = pikelet.svg
      const href = pikelet.core.atomB<string | null>('#box')
      const use = USE({ 'xlink:href': href, 'xml:lang': 'cy' } as any)
      document.body.append(SVG(DEFS(RECT({ id: 'box', width: 20, height: 10 })), use))
      const drawn = use.getBBox().width
      pikelet.core.setB(null, href)
      return [
        drawn,
        use.getBBox().width,
        use.getAttributeNS('http://www.w3.org/XML/1998/namespace', 'lang'),
      ]
    })
    expect(seen).toEqual([20, 0, 'cy'])
  })

  test('a boolean becomes the word that an enumerated attribute takes', async () => {
    const page = await browser.open()
    const words = {
      translate: ['yes', 'no'],
      autocomplete: ['on', 'off'],
      autocorrect: ['on', 'off'],
      autocapitalize: ['on', 'off'],
      writingsuggestions: ['true', 'false'],
      spellcheck: ['true', 'false'],
    }
    const seen = await page.evaluate((names) => {
      const wordsOf = (name) =>
        [true, false].map((on) => pikelet.dom.INPUT({ [name]: on }).getAttribute(name))
      return Object.fromEntries(names.map((name) => [name, wordsOf(name)]))
    }, Object.keys(words))
    expect(seen).toEqual(words)
  })

  test('text that looks like a script URL is refused only where a URL is meant', async () => {
    const page = await browser.open()
    const [refusedText, acceptedUrls] = await page.evaluate(() => {
      const accepts = (place: string) => {
        const [tag, name] = place.split(' ') as [string, string]
        const make = tag.startsWith('svg:')
          ? pikelet.svg.svgElement(tag.slice(4))
          : pikelet.dom.element(tag)
        try {
          return !!make({ [name]: 'JavaScript: a history' })
        } catch {
          return false
        }
      }
      const text = [
        'div data-action',
        'div data-src',
        'div data-href',
        'div data-to',
        'p title',
        'img alt',
        'input value',
        'div aria-label',
        'x-book transaction',
        'x-book metadata',
      ]
      const urls = [
        'a href',
        'area href',
        'form action',
        'button formaction',
        'button formAction',
        'iframe src',
        'object data',
        'svg:a href',
        'svg:a xlink:href',
        'svg:set to',
        'svg:animate values',
      ]
      return [text.filter((it) => !accepts(it)), urls.filter(accepts)]
    })
    expect({ refusedText, acceptedUrls }).toEqual({ refusedText: [], acceptedUrls: [] })
  })
})
