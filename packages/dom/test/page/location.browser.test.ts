import { describeInBrowser } from '../../../../test/support/browser.js'
import { listenersOn, openWatched, seen, settles } from '../input/support.js'

describeInBrowser('location and history', (browser) => {
  async function open(navigationApi) {
    const page = await openWatched(browser, { html: '<a href="#link">Link</a>' })
    if (!navigationApi) await page.evaluate('void (window.navigation = undefined)')
    return page
  }

  const modern = browser.except({ webkit: 'WebKitGTK has no Navigation API' })

  describe.each([
    ['with', true],
    ['without', false],
  ])('%s the Navigation API', (_, navigationApi) => {
    const { test } = navigationApi ? modern : browser.except({})

    test("bacon-browser's example: push, replace, back and forward are one step each", async () => {
      const page = await open(navigationApi)
      await page.evaluate(() => {
        const { hashB, historyStateB, locationB, stateChangesE } = pikelet.dom
        const { liftB, scanB } = pikelet.core
        const moves = scanB(0, (n: number) => n + 1, stateChangesE())
        const line = (n, url, hash, state) => [n, url.pathname + url.hash, hash, state]
        watch('page', liftB(line, moves, locationB(), hashB(), historyStateB()))
        watch('states', stateChangesE())
      })
      const expected: unknown[][] = [[0, '/', '', null]]
      for (const [action, ...line] of [
        ['history.pushState({ id: 1 }, "", "/pagse/1#a")', '/pagse/1#a', '#a', { id: 1 }],
        ['history.replaceState({ id: 2 }, "", "/pages/1#b")', '/pages/1#b', '#b', { id: 2 }],
        ['history.back()', '/', '', null],
        ['history.forward()', '/pages/1#b', '#b', { id: 2 }],
        ['document.links[0].click()', '/pages/1#link', '#link', null],
        ['location.hash = "c"', '/pages/1#c', '#c', null],
        ['history.pushState(null, "")', '/pages/1#c', '#c', null],
      ]) {
        await page.evaluate(action as string)
        expected.push([expected.length, ...line])
        await settles(page, 'page', expected)
      }
      await settles(
        page,
        'states',
        expected.slice(1).map((line) => line[3]),
      )
    })

    test('an observer can redirect, and a new state alone does not change the address', async () => {
      const page = await open(navigationApi)
      await page.evaluate(() => {
        const path = pikelet.core.mapB((url: URL) => url.pathname, pikelet.dom.locationB())
        watch('path', path)
        watch('urls', pikelet.dom.locationB())
        pikelet.core.onValue((at) => at === '/old' && history.replaceState(null, '', '/new'), path)
        history.pushState(null, '', '/old')
        history.replaceState('state', '')
      })
      await settles(page, 'path', ['/', '/old', '/new'])
      expect(await seen(page, 'urls')).toHaveLength(3)
    })

    test('law 15: asleep, they read afresh and leave no patch or listener', async () => {
      const page = await open(navigationApi)
      const listeners = () => listenersOn(page, 'window', 'navigation ?? document')
      const before = await listeners()
      const result = await page.evaluate(() => {
        const hash = pikelet.dom.hashB()
        const stops = [watch('hash', hash), watch('states', pikelet.dom.stateChangesE())]
        const patchedAwake = Object.keys(history)
        stops.forEach((stop) => stop())
        history.pushState(null, '', '#later')
        return [patchedAwake, Object.keys(history), pikelet.core.valueNow(hash)]
      })
      expect(result).toEqual([navigationApi ? [] : ['pushState', 'replaceState'], [], '#later'])
      expect(await listeners()).toEqual(before)
    })
  })

  modern.test(
    'the Navigation API shows even a pushState that goes round the history object',
    async () => {
      const page = await open(true)
      await page.evaluate(() => {
        watch('states', pikelet.dom.stateChangesE())
        navigation.updateCurrentEntry({ state: 'not of the History API' })
        History.prototype.pushState.call(history, 'direct', '')
      })
      await settles(page, 'states', ['direct'])
    },
  )

  test("someone's earlier patch is called, and is put back", async () => {
    const page = await open(false)
    const result = await page.evaluate(() => {
      const calls: unknown[] = []
      const theirs = (history.pushState = (state, ...rest) => {
        calls.push(state)
        History.prototype.pushState.call(history, state, ...rest)
      })
      const stop = watch('states', pikelet.dom.stateChangesE())
      history.pushState(1, '')
      stop()
      return [calls, history.pushState === theirs]
    })
    expect(result).toEqual([[1], true])
    await settles(page, 'states', [1])
  })

  test("someone's later patch stays, and ours goes once theirs has", async () => {
    const page = await open(false)
    const result = await page.evaluate(() => {
      const states = pikelet.dom.stateChangesE()
      const stopFirst = watch('first', states)
      const ours = history.pushState
      const theirs = (history.pushState = (...args) => ours.apply(history, args))
      history.pushState(1, '')
      stopFirst()
      const kept = history.pushState === theirs
      const stopSecond = watch('second', states)
      history.pushState(2, '')
      stopSecond()
      history.pushState = ours
      history.pushState(3, '')
      return [kept, history.state, Object.keys(history)]
    })
    expect(result).toEqual([true, 3, []])
    await settles(page, 'first', [1])
    await settles(page, 'second', [2])
  })

  test('a pushState that the browser refuses still throws, and is no event', async () => {
    const page = await open(false)
    await page.evaluate(() => void watch('states', pikelet.dom.stateChangesE()))
    await expect(page.evaluate(() => history.pushState(() => {}, ''))).rejects.toThrow(/clone/i)
    expect(await seen(page, 'states')).toEqual([])
  })
})
