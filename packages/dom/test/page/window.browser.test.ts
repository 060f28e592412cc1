import { describeInBrowser } from '../../../../test/support/browser.js'
import { listenersOn, nextFrames, openWatched, seen, settles } from '../input/support.js'

const html = `<body style="margin: 0; width: 3000px; height: 3000px">
  <div id="half" style="width: 50vw; height: 10px"></div>
  <div id="pane" style="width: 100px; height: 50px; overflow: auto"><p style="width: 900px; height: 900px"></p></div>
  <svg id="chart" width="40" height="30"></svg>
  <iframe srcdoc="<body style='height: 3000px'><div style='width: 20px; height: 20px'></div>"></iframe>`

describeInBrowser('the window', (browser) => {
  const open = () => openWatched(browser, { html, viewport: { width: 800, height: 600 } })

  test("bacon-browser's example: a display of the window's size", async () => {
    const page = await open()
    await page.evaluate(() => {
      const { mount, OUTPUT, windowSizeB } = pikelet.dom
      const label = pikelet.core.mapB(({ width, height }) => `${width} by ${height}`, windowSizeB())
      mount(document.body, () => OUTPUT(label))
    })
    expect(await page.textContent('output')).toBe('800 by 600')
    await page.setViewportSize({ width: 500, height: 400 })
    await page.getByText('500 by 400').waitFor()
  })

  test('law 3: a resize is one step for width, height, media queries and elements', async () => {
    const page = await open()
    await page.evaluate(() => {
      const { windowWidthB, windowHeightB, mediaQueryB, elementSizeB } = pikelet.dom
      const all = [
        windowWidthB(),
        windowHeightB(),
        mediaQueryB('(min-width: 600px)'),
        elementSizeB('half'),
      ]
      watch(
        'all',
        pikelet.core.liftB((...values) => values, ...(all as any[])),
      )
    })
    await page.setViewportSize({ width: 500, height: 400 })
    await nextFrames(page)
    await settles(page, 'all', [
      [800, 600, true, { width: 400, height: 10 }],
      [500, 400, false, { width: 250, height: 10 }],
    ])
  })

  const emulating = browser.onlyIn('chromium', 'WebDriver cannot change the colour scheme')

  emulating.test('law 3: opposite media queries change in one step', async () => {
    const page = await open()
    await page.evaluate(() => {
      const scheme = (name) => pikelet.dom.mediaQueryB(`(prefers-color-scheme: ${name})`)
      watch(
        'both',
        pikelet.core.liftB((...both) => both.join(), scheme('light'), scheme('dark')),
      )
    })
    const prefer = (value) =>
      page.devtools('Emulation.setEmulatedMedia', {
        features: [{ name: 'prefers-color-scheme', value }],
      })
    await page.devtools('HeapProfiler.collectGarbage')
    await prefer('dark')
    await settles(page, 'both', ['true,false', 'false,true'])
    await prefer('light')
    await settles(page, 'both', ['true,false', 'false,true', 'true,false'])
  })

  test('scrolling of the page, an element and an iframe is followed, x and y together', async () => {
    const page = await open()
    await page.evaluate(() => {
      const { $, scrollB, scrollXB, scrollYB } = pikelet.dom
      const x = scrollXB()
      watch('x', x)
      watch('pane', scrollB('pane'))
      watch('frame', scrollYB(frames[0]))
      watch('root', scrollYB(document.documentElement))
      scrollTo(10, 20)
      // Made after the scroll and before its event, when only one of the two is awake.
      watch(
        'page',
        pikelet.core.liftB((...both) => both.join(), x, scrollYB(window)),
      )
      $('pane').scrollTo(30, 40)
      frames[0].scrollTo(0, 50)
    })
    await settles(page, 'page', ['0,0', '10,20'])
    await settles(page, 'root', [0, 20])
    await settles(page, 'pane', [
      { x: 0, y: 0 },
      { x: 30, y: 40 },
    ])
    await settles(page, 'frame', [0, 50])
  })

  test('an element that leaves the page is seen to lose its scroll position', async () => {
    const page = await open()
    await page.evaluate(() => {
      watch('y', pikelet.dom.scrollYB('pane'))
      pikelet.dom.$('pane').scrollTo(0, 40)
    })
    await settles(page, 'y', [0, 40])
    await page.$eval('#pane', (pane) => pane.remove())
    await settles(page, 'y', [0, 40, 0])
  })

  test('law 3: elements that one layout resizes change in one step', async () => {
    const page = await open()
    await page.evaluate(() => {
      const sizes = ['pane', 'chart'].map((id) => pikelet.dom.elementSizeB(id))
      const text = (...all) => all.map(({ width, height }) => `${width}x${height}`).join()
      watch('sizes', pikelet.core.liftB(text, ...sizes))
      watch('second observer', pikelet.dom.elementSizeB('pane'))()
    })
    await nextFrames(page)
    await page.evaluate(() => {
      pikelet.dom.$('pane').style.border = '5px solid'
      pikelet.dom.$('chart').setAttribute('width', '80')
    })
    await settles(page, 'sizes', ['100x50,40x30', '110x60,80x30'])
  })

  test('an element has a size once it is placed, in an iframe too', async () => {
    const page = await open()
    const elements = await page.evaluateHandle(() => {
      const { DIV, elementSizeB } = pikelet.dom
      const width = pikelet.core.mapB((size: { width: number }) => size.width)
      const both = [DIV({ style: { width: '70px' } }), frames[0].document.querySelector('div')!]
      watch('placed', width(elementSizeB(both[0])))
      watch('framed', width(elementSizeB(both[1])))
      return both
    })
    await nextFrames(page)
    await elements.evaluate(([placed, framed]) => {
      framed.after(placed)
      framed.style.width = '25px'
    })
    await settles(page, 'placed', [0, 70])
    await settles(page, 'framed', [20, 25])
  })

  test('real frames are one step each, and integralB keeps pace with them', async () => {
    const page = await open()
    await page.evaluate(() => {
      const { animationFramesE, frameTimeB, integralB } = pikelet.dom
      const { liftB, startsWith } = pikelet.core
      const latest = startsWith(0, animationFramesE())
      watch(
        'frames',
        liftB((...times) => times, latest, frameTimeB(), integralB(1000)),
      )
    })
    await page.waitForFunction('seen.frames.length > 6')
    const [, first, ...later] = await seen(page, 'frames')
    for (const [stamp, time, total] of later) {
      expect(time).toBeGreaterThanOrEqual(stamp)
      expect(total - first[2]).toBeCloseTo(stamp - first[0], 5)
    }
    expect(later.at(-1)[1]).toBe(later.at(-1)[0])
  })

  test('law 15: asleep, they read afresh and leave no listener or observer', async () => {
    const page = await open()
    const listeners = () => listenersOn(page, 'window', 'document', 'pane')
    const before = await listeners()
    const all = await page.evaluateHandle(() => {
      const D = pikelet.dom
      const all = [
        D.windowWidthB(),
        D.mediaQueryB('(min-width: 600px)'),
        D.scrollYB(),
        D.scrollYB('pane'),
        D.elementSizeB('half'),
      ]
      const unobserve = ResizeObserver.prototype.unobserve
      ResizeObserver.prototype.unobserve = function (element) {
        element.setAttribute('data-unobserved', '')
        unobserve.call(this, element)
      }
      all.forEach((each) => watch('any', each)())
      return all
    })
    expect(await listeners()).toEqual(before)
    expect(await page.getAttribute('#half', 'data-unobserved')).toBe('')
    await page.setViewportSize({ width: 500, height: 400 })
    const values = await all.evaluate((all) => {
      scrollTo(0, 7)
      pikelet.dom.$('pane').scrollTo(0, 9)
      return all.map((each: any) => pikelet.core.valueNow(each))
    })
    expect(values).toEqual([500, false, 7, 9, { width: 250, height: 10 }])
  })
})
