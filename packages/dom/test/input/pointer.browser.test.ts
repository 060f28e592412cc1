import { describeInBrowser } from '../../../../test/support/browser.js'
import { listenersOn, nextFrames, openWatched, seen, settles } from './support.js'

// The box covers 100 to 200 each way, and its child the lower right quarter.
const html = `<body style="margin: 0; height: 3000px; user-select: none; -webkit-user-select: none">
  <div id="box" style="position: absolute; left: 100px; top: 100px; width: 100px; height: 100px; touch-action: none">
    <div id="child" style="position: absolute; left: 50px; top: 50px; width: 50px; height: 50px"></div>
  </div>
  <iframe style="position: absolute; left: 400px; top: 0; width: 300px; height: 300px; border: 0"></iframe>`

/** Real input from one kind of device. Only the DevTools protocol has a pen. */
function device(page, kind) {
  let at = { x: 0, y: 0 }
  let pressed = false
  const pen = (type) => {
    const button = pressed || type !== 'mouseMoved' ? 'left' : 'none'
    const state = { button, buttons: +pressed, clickCount: 1, pointerType: 'pen' }
    return page.devtools('Input.dispatchMouseEvent', { type, ...at, ...state })
  }
  const [move, down, up] = {
    mouse: [() => page.mouse.move(at.x, at.y), page.mouse.down, page.mouse.up],
    pen: ['mouseMoved', 'mousePressed', 'mouseReleased'].map((type) => () => pen(type)),
    touch: [
      () => pressed && page.finger.move(at.x, at.y),
      () => page.finger.down(at.x, at.y),
      page.finger.up,
    ],
  }[kind]
  const send = async (action) => {
    await action()
    await nextFrames(page)
  }
  return {
    move: (x, y) => ((at = { x, y }), send(move)),
    down: () => ((pressed = true), send(down)),
    up: () => ((pressed = false), send(up)),
  }
}

describeInBrowser('the pointer', (browser) => {
  const open = (options = {}) =>
    openWatched(browser, { html, viewport: { width: 800, height: 600 }, ...options })
  const withTouch = browser.except({ webkit: "WebKitGTK's driver has no touch input" })
  const withDevtools = browser.onlyIn('chromium', 'WebDriver cannot send this input')

  const touch = (page, type, touchPoints) =>
    page.devtools('Input.dispatchTouchEvent', { type, touchPoints })
  const firstFinger = { x: 160, y: 160, id: 0 }
  // WebDriver cannot move a pointer out of the window, so there it stops just short of the edge.
  const farRight = browser.name === 'chromium' ? 900 : 790

  /** A page whose box has been pressed on, with `mouseHeldB` recorded as `held`. */
  async function holding(kind) {
    const page = await open()
    await page.evaluate(() => watch('held', pikelet.dom.mouseHeldB('box')))
    const pointer = device(page, kind)
    await pointer.move(160, 160)
    await pointer.down()
    await settles(page, 'held', [false, true])
    return { page, pointer }
  }

  test('positions are on the page or in the target, over a child and when scrolled', async () => {
    const page = await open()
    await page.evaluate(() => {
      const D = pikelet.dom
      scrollTo(0, 50)
      watch('mouseB', D.mouseB('box'))
      watch(
        'pair',
        pikelet.core.liftB((x, y) => [x, y], D.mouseLeftB('box'), D.mouseTopB('box')),
      )
      watch('top', D.mouseTopB(document))
      watch('page', D.mousePositionB('box'))
      watch('offset', D.mousePositionB('box', { offset: true }))
      watch('clicks', D.clickPositionsE())
      watch('offset clicks', D.clickPositionsE('box', { offset: true }))
    })
    await page.mouse.click(160, 120)
    await page.mouse.click(10, 20)
    const zero = { x: 0, y: 0 }
    await settles(page, 'clicks', [
      { x: 160, y: 170 },
      { x: 10, y: 70 },
    ])
    await settles(page, 'offset clicks', [{ x: 60, y: 70 }])
    await settles(page, 'mouseB', [
      { left: 0, top: 0 },
      { left: 60, top: 70 },
    ])
    await settles(page, 'pair', [
      [0, 0],
      [60, 70],
    ])
    await settles(page, 'top', [0, 170, 70])
    await settles(page, 'page', [zero, { x: 160, y: 170 }])
    await settles(page, 'offset', [zero, { x: 60, y: 70 }])
  })

  test('a click by a key, a script or a label falls in the middle of its element', async () => {
    const page = await openWatched(browser, {
      html: `<body style="margin: 0; height: 3000px">
        <button id="go" style="position: absolute; left: 100px; top: 100px; width: 60px; height: 40px">Go</button>
        <label for="go" style="position: absolute; left: 300px; top: 300px">Label</label>`,
    })
    await page.evaluate(() => {
      scrollTo(0, 50)
      watch('offset', pikelet.dom.clickPositionsE('go', { offset: true }))
      watch('page', pikelet.dom.clickPositionsE('go'))
    })
    await page.press('#go', 'Enter')
    await page.press('#go', ' ')
    await page.evaluate('go.click(), go.dispatchEvent(new Event("click"))')
    await page.click('label')
    await page.mouse.click(105, 55)
    await settles(page, 'offset', [...Array(5).fill({ x: 30, y: 20 }), { x: 5, y: 5 }])
    await settles(page, 'page', [...Array(5).fill({ x: 130, y: 120 }), { x: 105, y: 105 }])
  })

  test('law 16: a position is remembered with no observer', async () => {
    const page = await open()
    const position = await page.evaluateHandle(() => pikelet.dom.mousePositionB())
    await page.mouse.move(30, 40)
    await nextFrames(page)
    expect(await position.evaluate((b) => pikelet.core.valueNow(b))).toEqual({ x: 30, y: 40 })
  })

  test('hovering takes no notice of children, and knows a mouse that is already there', async () => {
    const page = await open()
    await page.evaluate(() => {
      watch('hoverE', pikelet.dom.hoverE('box'))
      watch('hoveringB', pikelet.dom.hoveringB('box'))
    })
    const mouse = device(page, 'mouse')
    await mouse.move(110, 110)
    await mouse.move(160, 160)
    await page.evaluate(() => watch('late', pikelet.dom.hoveringB('box')))
    await mouse.move(10, 10)
    await settles(page, 'hoverE', [true, false])
    await settles(page, 'hoveringB', [false, true, false])
    await settles(page, 'late', [true, false])
  })

  withDevtools.test('hovering over the page ends when the mouse leaves the window', async () => {
    const page = await open()
    await page.mouse.move(-10, -10)
    await page.evaluate(() => watch('page', pikelet.dom.hoverE()))
    await page.mouse.move(110, 110)
    await page.mouse.move(-10, -10)
    await settles(page, 'page', [true, false])
  })

  test('hovering ends when the element is taken from under the mouse', async () => {
    const page = await open()
    await page.evaluate(() => watch('hovering', pikelet.dom.hoveringB('box')))
    await page.mouse.move(110, 110)
    await page.evaluate(() => pikelet.dom.$('box').remove())
    await page.mouse.move(10, 10)
    await settles(page, 'hovering', [false, true, false])
  })

  describe.each(['mouse', 'pen', 'touch'])('with %s', (kind) => {
    const { test } = { mouse: browser.except({}), pen: withDevtools, touch: withTouch }[kind]!

    test('a drag that leaves the element, crosses an iframe and leaves the window ends', async () => {
      const { page, pointer } = await holding(kind)
      for (const x of [300, 500, farRight]) await pointer.move(x, 160)
      expect(await seen(page, 'held')).toEqual([false, true])
      await pointer.up()
      await settles(page, 'held', [false, true, false])
    })

    test('a drag ends although its element is removed and the release is stopped', async () => {
      const { page, pointer } = await holding(kind)
      await page.evaluate(() => {
        pikelet.dom.$('box').remove()
        document.documentElement.addEventListener('pointerup', (event) => event.stopPropagation())
      })
      await pointer.up()
      await settles(page, 'held', [false, true, false])
    })

    test('down needs the pointer over the target, and held does not', async () => {
      const page = await open()
      await page.evaluate(() => {
        const { mouseDownB, mouseHeldB } = pikelet.dom
        const both = (down, held) => `${down ? 'down' : '-'} ${held ? 'held' : '-'}`
        watch('box', pikelet.core.liftB(both, mouseDownB('box'), mouseHeldB('box')))
        watch(
          'page',
          pikelet.core.liftB((down, up) => [down, up], mouseDownB(), pikelet.dom.mouseUpB()),
        )
      })
      const pointer = device(page, kind)
      await pointer.move(160, 160)
      await pointer.down()
      await pointer.move(300, 160)
      await pointer.move(120, 120)
      await pointer.up()
      const states = await seen(page, 'box')
      // A finger enters, already down, just before it presses.
      expect(states.filter((state) => kind !== 'touch' || state !== 'down -')).toEqual([
        '- -',
        'down held',
        '- held',
        'down held',
        '- -',
      ])
      await settles(page, 'page', [
        [false, true],
        [true, false],
        [false, true],
      ])
    })

    test("bacon-browser's example: a box follows the deltas while it is held", async () => {
      const page = await open()
      await page.evaluate(() => {
        const { pipe, flatMapLatestE, changes, zeroE, onValue } = pikelet.core
        const { $, mouseDeltasE, mouseHeldB } = pikelet.dom
        const box = $('box')
        pipe(
          changes(mouseHeldB(box)),
          flatMapLatestE((held) => (held ? mouseDeltasE() : zeroE())),
          onValue(({ x, y }) => {
            box.style.left = `${box.offsetLeft + x}px`
            box.style.top = `${box.offsetTop + y}px`
          }),
        )
      })
      const pointer = device(page, kind)
      for (const [x, y] of [
        [150, 150],
        [180, 350],
      ]) {
        await pointer.move(x, y)
        await pointer.down()
        await pointer.move(x + 40, y + 120)
        await pointer.move(x + 30, y + 200)
        await pointer.up()
      }
      await pointer.move(5, 5)
      expect(await page.locator('#box').boundingBox()).toMatchObject({ x: 160, y: 500 })
    })
  })

  test('up needs the pointer over the target, and a press from outside counts as down', async () => {
    const page = await open()
    await page.evaluate(() => {
      const { mouseDownB, mouseHeldB, mouseUpB } = pikelet.dom
      const all = [mouseUpB('box'), mouseDownB('box'), mouseHeldB('box')]
      watch(
        'box',
        pikelet.core.liftB((...flags) => flags.map(Number).join(''), ...all),
      )
    })
    const mouse = device(page, 'mouse')
    await mouse.move(10, 10)
    await mouse.down()
    await mouse.move(110, 110)
    await mouse.up()
    await mouse.move(10, 10)
    await settles(page, 'box', ['000', '010', '100', '000'])
  })

  withDevtools.test('a cancelled touch ends a hold', async () => {
    const page = await open()
    await page.evaluate(() => watch('held', pikelet.dom.mouseHeldB('box')))
    await touch(page, 'touchStart', [firstFinger])
    await touch(page, 'touchCancel', [])
    await settles(page, 'held', [false, true, false])
  })

  withDevtools.test('a second finger neither ends a hold nor moves the position', async () => {
    const page = await open()
    await page.evaluate(() => watch('held', pikelet.dom.mouseHeldB('box')))
    await touch(page, 'touchStart', [firstFinger])
    await settles(page, 'held', [false, true])
    await page.evaluate(() => watch('left', pikelet.dom.mouseLeftB()))
    const second = { x: 20, y: 20, id: 1 }
    await touch(page, 'touchStart', [firstFinger, second])
    await touch(page, 'touchEnd', [second])
    await nextFrames(page)
    expect([await seen(page, 'held'), await seen(page, 'left')]).toEqual([[false, true], [0]])
    await touch(page, 'touchEnd', [])
    await settles(page, 'held', [false, true, false])
  })

  test('a hold ends when the window loses focus', async () => {
    const { page } = await holding('mouse')
    await page.evaluate(() => frames[0].focus())
    await settles(page, 'held', [false, true, false])
  })

  withDevtools.test('a hold ends when a move shows an unheard release', async () => {
    const { page } = await holding('mouse')
    await page.devtools('Input.dispatchMouseEvent', { type: 'mouseMoved', x: 9, y: 9 })
    await settles(page, 'held', [false, true, false])
  })

  const withButtons = browser.except({ webkit: "WebKitGTK's driver has only the left button" })

  withButtons.test('only the main button holds, whatever the others do', async () => {
    const page = await open()
    await page.evaluate(() => watch('held', pikelet.dom.mouseHeldB('box')))
    // An open menu would take the input of the next test.
    await page.evaluate(() => addEventListener('contextmenu', (event) => event.preventDefault()))
    await page.mouse.click(160, 160, { button: 'right' })
    expect(await seen(page, 'held')).toEqual([false])
    await page.mouse.down()
    await page.mouse.down({ button: 'right' })
    await page.mouse.up()
    await settles(page, 'held', [false, true, false])
    await page.mouse.up({ button: 'right' })
  })

  withTouch.test(
    'a finger that lands elsewhere is no jump, nor is a mouse that comes back',
    async () => {
      // In the tab that the tests above have used, Chromium at times gives the page no touches.
      const page = await open({ newTab: true })
      await page.evaluate(() => watch('deltas', pikelet.dom.mouseDeltasE('box')))
      const finger = device(page, 'touch')
      for (const x of [110, 160]) {
        await finger.move(x, 110)
        await finger.down()
        await finger.move(x + 30, 110)
        await finger.up()
      }
      const mouse = device(page, 'mouse')
      for (const x of [95, 105, 205, 195]) await mouse.move(x, 110)
      await settles(
        page,
        'deltas',
        [30, 30, 10, -10].map((x) => ({ x, y: 0 })),
      )
    },
  )

  test.each(['a closed shadow root', 'an iframe'])('a drag works in %s', async (place) => {
    const page = await open()
    await page.evaluate((place) => {
      const { $, DIV, mouseB, mouseHeldB } = pikelet.dom
      const box = DIV({ style: { position: 'fixed', left: '10px', top: '10px', padding: '20px' } })
      watch('held', mouseHeldB(box))
      watch('at', mouseB(box))
      if (place === 'an iframe') frames[0].document.body.append(box)
      else $('child').attachShadow({ mode: 'closed' }).append(box)
    }, place)
    await nextFrames(page)
    const mouse = device(page, 'mouse')
    await mouse.move(place === 'an iframe' ? 415 : 15, 30)
    await mouse.down()
    await mouse.move(300, 500)
    expect(await seen(page, 'held')).toEqual([false, true])
    await mouse.up()
    await settles(page, 'held', [false, true, false])
    await settles(page, 'at', [
      { left: 0, top: 0 },
      { left: 5, top: 20 },
    ])
  })

  test('law 16: a scope that closes in mid-drag leaves no listener, and nothing held', async () => {
    const page = await open()
    const listeners = () =>
      listenersOn(page, 'window', 'document', 'document.documentElement', 'box')
    const before = await listeners()
    const made = await page.evaluateHandle(() => {
      const D = pikelet.dom
      const all = [
        D.mouseB,
        D.mousePositionB,
        D.mouseDeltasE,
        D.clickPositionsE,
        D.hoverE,
        D.hoveringB,
        D.mouseUpB,
        D.mouseDownB,
        D.mouseHeldB,
      ]
      return pikelet.core.scope(() => {
        for (const make of all) [make(), make('box')].forEach((each) => watch('any', each))
        return D.mouseHeldB('box')
      })
    })
    await page.mouse.move(160, 160)
    await page.mouse.down()
    expect(await listeners()).toContain('document pointerup')
    expect(await made.evaluate(([held]) => pikelet.core.valueNow(held))).toBe(true)
    await made.evaluate(([, stop]) => stop())
    expect(await listeners()).toEqual(before)
    await page.mouse.up()
    await made.evaluate(([held]) => void watch('held', held))
    await page.mouse.down()
    await settles(page, 'held', [false, true])
  })
})
