// The driver for Chromium, over the DevTools protocol, and for Firefox, over WebDriver BiDi.
import puppeteer from 'puppeteer-core'

const disabledFeatures = [
  // A page that has been left must be gone, or the leak tests would count its nodes.
  'BackForwardCache',
  'HttpsUpgrades',
  'NetworkTimeServiceQuerying',
  'PaintHolding',
  // Each new window would load these as hidden pages, which takes longer than most tests.
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
]

const settings = {
  chromium: {
    browser: 'chrome',
    pipe: true,
    args: [
      // With no screen, pages would be told that there is no mouse.
      '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
      '--disable-component-update',
      `--disable-features=${disabledFeatures.join()}`,
      '--disable-gpu',
      '--disable-quic',
      // Chromium's sandbox does not start for root, and the pages are our own.
      '--no-sandbox',
    ],
  },
  firefox: {
    browser: 'firefox',
    extraPrefsFirefox: {
      'browser.sessionhistory.max_total_viewers': 0,
      'dom.ipc.processPrelaunch.enabled': false,
      'general.smoothScroll': false,
      // A mouse: a fine pointer (2) that can hover (4).
      'ui.allPointerCapabilities': 6,
      'ui.primaryPointerCapabilities': 6,
      'ui.useOverlayScrollbars': 1,
    },
  },
}

const buttons = ['left', 'middle', 'right']

function tabOf(page, name) {
  let session
  const actions = {
    keyDown: ({ key }) => page.keyboard.down(key),
    keyUp: ({ key }) => page.keyboard.up(key),
    type: ({ text }) => page.keyboard.type(text),
    move: ({ x, y }) => page.mouse.move(x, y),
    down: ({ button }) => page.mouse.down({ button: buttons[button] }),
    up: ({ button }) => page.mouse.up({ button: buttons[button] }),
    click: ({ x, y, button, count }) => page.mouse.click(x, y, { button: buttons[button], count }),
    touchStart: ({ x, y }) => page.touchscreen.touchStart(x, y),
    touchMove: ({ x, y }) => page.touchscreen.touchMove(x, y),
    touchEnd: () => page.touchscreen.touchEnd(),
  }
  return {
    activate: () => page.bringToFront(),
    goto: async (url) => void (await page.goto(url)),
    reload: async () => void (await page.reload()),
    run: (expression) => page.evaluate(expression),
    async act(sequence) {
      for (const action of sequence) await actions[action.type](action)
    },
    resize: (size) => page.setViewport(size),
    screenshot: () => page.screenshot({ encoding: 'base64' }),
    async devtools(method, parameters) {
      if (name !== 'chromium') throw new Error('Only Chromium has the DevTools protocol')
      session ??= await page.createCDPSession()
      return session.send(method, parameters)
    },
    async reset() {
      // Detaching undoes whatever the session emulated.
      await session?.detach()
      session = undefined
      await page.browser().deleteCookie(...(await page.browser().cookies()))
    },
    close: () => page.close(),
  }
}

export async function launch(name, executablePath, env) {
  const browser = await puppeteer.launch({
    ...settings[name],
    executablePath,
    env,
    defaultViewport: null,
    networkEnabled: false,
    timeout: 120_000,
    protocolTimeout: 120_000,
    handleSIGINT: false,
    handleSIGTERM: false,
  })
  // Firefox's first tab keeps the focus in the address bar, so its pages hear no `focus` or `blur`.
  const unused = name === 'firefox' ? [] : await browser.pages()
  return {
    async newTab() {
      const page = unused.pop() ?? (await browser.newPage())
      page.setDefaultTimeout(120_000)
      return tabOf(page, name)
    },
    close: () => browser.close(),
  }
}
