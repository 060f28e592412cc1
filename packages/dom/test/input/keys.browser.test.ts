import { describeInBrowser } from '../../../../test/support/browser.js'
import { inputMethod, listenersOn, noInputMethod, openWatched, seen, settles } from './support.js'

const html = `<div id="game"><input id="one"><input id="two"></div><input id="outside">
  <div id="host"></div><iframe srcdoc="<input>"></iframe>`

/** Presses each `+key` and releases each `-key`. */
async function play(page, moves) {
  for (const move of moves.split(' ')) {
    await page.keyboard[move[0] === '+' ? 'down' : 'up'](move.slice(1))
  }
}

describeInBrowser('the keyboard', (browser) => {
  /** A page that records the keys held in `#game`, or on the page, each time as one string. */
  async function watchingHeld(target?) {
    const page = await openWatched(browser, { html })
    await page.focus('#one')
    await page.evaluate((target) => {
      const joined = pikelet.core.mapB((keys: readonly string[]) => keys.join(' '))
      watch('held', joined(pikelet.dom.keysHeldB({ target })))
    }, target)
    return page
  }

  test('streams give names or codes, through every kind of filter', async () => {
    const page = await openWatched(browser, { html })
    await page.evaluate(() => {
      const { keysE, keyCodesE } = pikelet.dom
      watch('all', keysE())
      watch('name', keysE({ filter: 'Escape' }))
      watch('place', keysE({ filter: 'KeyA' }))
      watch('code', keyCodesE({ filter: 27 }))
      watch('list', keyCodesE({ filter: ['a', 16] }))
      watch('test of a name', keysE({ filter: (key, event) => event.shiftKey && key !== 'Shift' }))
      watch('test of a code', keyCodesE({ filter: (code) => code < 32 }))
      watch('up', keysE({ on: 'keyup' }))
      watch('target', keysE({ target: 'game' }))
    })
    await play(page, '+a -a +Shift +KeyA -KeyA -Shift')
    await page.press('#two', 'Escape')
    expect(await page.evaluate('seen')).toEqual({
      all: ['a', 'Shift', 'A', 'Escape'],
      name: ['Escape'],
      place: ['a', 'A'],
      code: [27],
      list: [65, 16],
      'test of a name': ['A'],
      'test of a code': [16, 27],
      up: ['a', 'A', 'Shift', 'Escape'],
      target: ['Escape'],
    })
  })

  const composing = browser.onlyIn('chromium', noInputMethod)

  composing.test('keys that an input method is composing with are left out', async () => {
    const page = await openWatched(browser, { html })
    await page.evaluate(() => watch('keys', pikelet.dom.keysE()))
    await page.focus('#one')
    await inputMethod(page).compose('に')
    await page.keyboard.press('ArrowDown')
    await inputMethod(page).confirm('に')
    await page.keyboard.press('Enter')
    await settles(page, 'keys', ['Enter'])
  })

  test('the Enter with which Safari confirms composed text is left out, down and up', async () => {
    const page = await openWatched(browser, { html })
    await page.evaluate(() => {
      const { keyCodesE, keysE, keysHeldB } = pikelet.dom
      watch('down', keysE())
      watch('up', keysE({ on: 'keyup' }))
      watch('codes', keyCodesE())
      watch('held', keysHeldB())
      const send = (type, keyCode) =>
        document.dispatchEvent(new KeyboardEvent(type, { key: 'Enter', code: 'Enter', keyCode }))
      for (const keyCode of [229, 13]) {
        send('keydown', keyCode)
        send('keyup', 13)
      }
    })
    expect(await page.evaluate('seen')).toEqual({
      down: ['Enter'],
      up: ['Enter'],
      codes: [13],
      held: [[], ['Enter'], []],
    })
  })

  const overlapping = browser.onlyIn('chromium', 'the drivers mix up the releases of such keys')

  overlapping.test('held keys keep their order, through repeats and a change of case', async () => {
    const page = await watchingHeld()
    await play(page, '+KeyA +KeyA +Shift +KeyA +KeyB -KeyA -Shift -KeyB')
    await settles(page, 'held', ['', 'a', 'a Shift', 'a Shift B', 'Shift B', 'B', ''])
  })

  test('law 3: streams and Behaviors hear a key in one step, and other keys change nothing', async () => {
    const page = await openWatched(browser, { html })
    await page.focus('#one')
    await page.evaluate(() => {
      const { keysE, keyDownB, keyUpB, keysHeldB } = pikelet.dom
      const { constantE, liftB, mergeE, startsWith } = pikelet.core
      const options = { target: 'game', filter: 'w' }
      const downs = constantE(true, keysE(options))
      const ups = constantE(false, keysE({ ...options, on: 'keyup' }))
      const all = [startsWith(false, mergeE(downs, ups)), keyDownB(options), keyUpB(options)]
      watch(
        'all',
        liftB((...flags) => flags.join(), ...all),
      )
      watch('held', keysHeldB(options))
    })
    await play(page, '+x +w -x -w')
    await settles(page, 'all', ['false,false,true', 'true,true,false', 'false,false,true'])
    await settles(page, 'held', [[], ['w'], []])
  })

  test('keys do not stick when the window loses focus', async () => {
    const page = await watchingHeld()
    await play(page, '+a +b')
    await page.frameLocator('iframe').locator('input').focus()
    await settles(page, 'held', ['', 'a', 'a b', ''])
  })

  test('keys are released when the focus leaves the target, not when it moves inside', async () => {
    const page = await watchingHeld('game')
    await play(page, '+a')
    await page.focus('#two')
    expect(await seen(page, 'held')).toEqual(['', 'a'])
    await page.focus('#outside')
    await play(page, '+b')
    await settles(page, 'held', ['', 'a', ''])
  })

  test('keys do not stick under Meta, whose releases macOS does not report', async () => {
    const page = await watchingHeld()
    await play(page, '+Shift +Meta +KeyK -Meta')
    await settles(page, 'held', ['', 'Shift', 'Shift Meta', 'Shift Meta K', 'Shift'])
  })

  test('keys do not stick when the release is stopped or the focus is removed', async () => {
    const page = await watchingHeld('game')
    await page.evaluate(
      () => void (pikelet.dom.$('one').onkeyup = (event) => event.stopPropagation()),
    )
    await play(page, '+a -a +b')
    await page.evaluate(() => pikelet.dom.$('one').remove())
    await play(page, '-b')
    await settles(page, 'held', ['', 'a', '', 'b', ''])
  })

  const withButtons = browser.except({ webkit: "WebKitGTK's driver has only the left button" })

  withButtons.test('keys do not stick when a menu opens', async () => {
    const page = await watchingHeld('game')
    await play(page, '+c')
    await page.click('#one', { button: 'right' })
    await settles(page, 'held', ['', 'c', ''])
  })

  test('keys work in a shadow root and in an iframe', async () => {
    const page = await openWatched(browser, { html })
    await page.evaluate(() => {
      const { $, INPUT, keysHeldB } = pikelet.dom
      const input = INPUT()
      watch('shadow', keysHeldB({ target: input }))
      watch('frame', keysHeldB({ target: frames[0] }))
      $('host').attachShadow({ mode: 'closed' }).append(input)
      input.focus()
    })
    await play(page, '+a -a')
    await page.frameLocator('iframe').locator('input').focus()
    await play(page, '+b')
    await page.focus('#outside')
    await settles(page, 'shadow', [[], ['a'], []])
    await settles(page, 'frame', [[], ['b'], []])
  })

  test('law 16: held keys are live unobserved, and a closed scope leaves nothing', async () => {
    const page = await openWatched(browser, { html })
    await page.focus('#one')
    const listeners = () => listenersOn(page, 'window', 'document', 'game')
    const before = await listeners()
    const made = await page.evaluateHandle(() =>
      pikelet.core.scope(() => pikelet.dom.keysHeldB({ target: 'game' })),
    )
    const held = () => made.evaluate(([keys]) => pikelet.core.valueNow(keys))
    await play(page, '+a')
    expect(await held()).toEqual(['a'])
    await made.evaluate(([, stop]) => stop())
    expect(await listeners()).toEqual(before)
    await play(page, '-a')
    expect(await held()).toEqual([])
  })
})
