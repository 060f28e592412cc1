import { describeInBrowser } from '../../../../test/support/browser.js'
import { listenersOn, openWatched, settles } from './support.js'

describeInBrowser('DOM events', (browser) => {
  test('are heard in a shadow root and in an iframe', async () => {
    const html = '<div id="host"></div><iframe srcdoc="<button>In a frame</button>"></iframe>'
    const page = await openWatched(browser, { html })
    await page.evaluate(() => {
      const { $, clicksE } = pikelet.dom
      const { constantE, mergeE } = pikelet.core
      const root = $('host').attachShadow({ mode: 'open' })
      root.innerHTML = '<button>In a shadow</button>'
      const targets = {
        shadowButton: root.firstElementChild!,
        root,
        frameButton: frames[0].document.querySelector('button')!,
        frame: frames[0],
      }
      const clicks = Object.entries(targets).map(([name, at]) => constantE(name, clicksE(at)))
      watch('clicks', mergeE(...clicks))
    })
    await page.click('button')
    await page.frameLocator('iframe').locator('button').click()
    await settles(page, 'clicks', ['shadowButton', 'root', 'frameButton', 'frame'])
  })

  test("are heard on a form whose fields hide the form's own methods", async () => {
    const names = ['addEventListener', 'removeEventListener', 'nodeType']
    const fields = names.map((name) => `<input id="${name}">`).join('')
    const page = await openWatched(browser, { html: `<form>${fields}</form>` })
    await page.evaluate(() => {
      const form = document.forms[0]!
      const stop = watch('resets', pikelet.core.constantE(1, pikelet.dom.$E(form, 'reset')))
      watch('text', pikelet.dom.$B('nodeType'))
      form.reset()
      stop()
      form.reset()
    })
    await settles(page, 'resets', [1])
  })

  test('the option preventDefault cancels an event that a handler fires', async () => {
    const page = await openWatched(browser, { html: '' })
    await page.evaluate(() => {
      const { BUTTON, extractEventE, FORM } = pikelet.dom
      const form: HTMLFormElement = FORM(
        BUTTON({ type: 'button', onclick: () => form.requestSubmit() }, 'Send'),
      )
      document.body.append(form)
      const submits = extractEventE(form, 'submit', { preventDefault: true })
      watch(
        'cancelled',
        pikelet.core.mapE((event) => event.defaultPrevented, submits),
      )
    })
    await page.click('button')
    await settles(page, 'cancelled', [true])
    await expect(
      page.evaluate(() => pikelet.dom.$E(window, 'wheel', { passive: true, preventDefault: true })),
    ).rejects.toThrow('extractEventE cannot preventDefault in a passive listener')
  })

  test('passive and capture reach the browser, and each listener is released', async () => {
    const page = await openWatched(browser, { html: '<p id="p"></p>' })
    const stop = await page.evaluateHandle(() => {
      const { mapE, scope } = pikelet.core
      const cancel = mapE((event: Event) => (event.preventDefault(), event.defaultPrevented))
      const [, stop] = scope(() => {
        watch('passive', cancel(pikelet.dom.$E('p', 'wheel', { passive: true })))
        watch('active', cancel(pikelet.dom.$E('p', 'wheel', { passive: false })))
        watch('capture', pikelet.dom.$E('p', 'keyup', { capture: true }))
      })
      pikelet.dom.$('p').dispatchEvent(new Event('wheel', { cancelable: true }))
      return stop
    })
    await settles(page, 'passive', [false])
    await settles(page, 'active', [true])
    expect(await listenersOn(page, 'p')).toEqual(['p keyup', 'p wheel', 'p wheel'])
    await stop.evaluate((stop) => stop())
    expect(await listenersOn(page, 'p')).toEqual([])
  })

  test('law 22: a handler that throws is reported, and the streams still hear the event', async () => {
    const page = await openWatched(browser, {})
    await page.evaluate(() => {
      const { BUTTON, clicksE } = pikelet.dom
      const button = BUTTON({ onclick: () => JSON.parse('{') })
      watch('clicks', pikelet.core.constantE('click', clicksE(button)))
      button.click()
    })
    await settles(page, 'clicks', ['click'])
    expect((await browser.takeErrors()).map((error) => error.name)).toEqual(['SyntaxError'])
  })
})
