import { describeInBrowser } from '../../../../test/support/browser.js'
import { openWatched, settles } from '../input/support.js'

describeInBrowser('lookups', (browser) => {
  test('law 3: extractIdB follows changes to the document, all in one step', async () => {
    const page = await openWatched(browser, { html: '<p id="a"></p><i id="b"></i>' })
    await page.evaluate(() => {
      const found = ['a', 'b'].map((id) => pikelet.dom.extractIdB(id))
      watch(
        'tags',
        pikelet.core.liftB((...all) => all.map((each) => each?.localName).join(), ...found),
      )
    })
    await page.evaluate(() => void (document.body.innerHTML = '<u id="a"></u><s id="b"></s>'))
    await page.evaluate(() => void (pikelet.dom.$('a').id = 'c'))
    await settles(page, 'tags', ['p,i', 'u,s', ',s'])
  })

  test('cumulativeOffset is the place on the page, through borders and scrolling', async () => {
    const page = await browser.open({
      html: `<body style="margin: 0; height: 5000px; width: 5000px">
        <div style="position: absolute; left: 100px; top: 900px; border: 5px solid; padding: 10px">
        <div id="inner"></div></div>`,
    })
    const offsets = await page.evaluate(() => {
      const { cumulativeOffset, DIV } = pikelet.dom
      scrollTo(50, 700)
      return [cumulativeOffset('inner'), cumulativeOffset(DIV())]
    })
    expect(offsets).toEqual([
      { left: 115, top: 915 },
      { left: 0, top: 0 },
    ])
  })
})
