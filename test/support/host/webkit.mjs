// The driver for WebKitGTK, over classic WebDriver. It has no headless mode, so it runs under Xvfb.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { Builder, Key } from 'selenium-webdriver'
import { waitForServer } from 'selenium-webdriver/http/util.js'
import { Command, Name } from 'selenium-webdriver/lib/command.js'
import { findFreePort } from 'selenium-webdriver/net/portprober.js'

/** WebDriver's code for a key: `a` is itself, and `ArrowLeft` is `Key.ARROW_LEFT`. */
function codeOf(key) {
  if ([...key].length === 1) return key
  if (/^Key[A-Z]$/.test(key)) return key.at(-1).toLowerCase()
  // `Key.ENTER` is the one on the number pad.
  if (key === 'Enter') return Key.RETURN
  const code = Key[key === 'Backspace' ? 'BACK_SPACE' : key.replace(/\B[A-Z]/, '_$&').toUpperCase()]
  if (!code) throw new Error(`Unknown key: ${key}`)
  return code
}

const keys = (...actions) => ({ type: 'key', id: 'keyboard', actions })
const mouse = (...actions) => ({ type: 'pointer', id: 'mouse', actions })
const keyAction = (type, key) => ({ type, value: codeOf(key) })

/** The driver presses the key that bears a character, but does not add the Shift that it needs. */
function keystroke(character) {
  const press = [keyAction('keyDown', character), keyAction('keyUp', character)]
  if (!/[A-Z~!@#$%^&*()_+{}|:"<>?]/.test(character)) return press
  return [keyAction('keyDown', 'Shift'), ...press, keyAction('keyUp', 'Shift')]
}

const inputs = {
  keyDown: ({ key }) => keys(keyAction('keyDown', key)),
  keyUp: ({ key }) => keys(keyAction('keyUp', key)),
  type: ({ text }) => keys(...[...text].flatMap(keystroke)),
  move: ({ x, y }) => mouse({ type: 'pointerMove', x, y, duration: 0 }),
  down: ({ button }) => mouse({ type: 'pointerDown', button }),
  up: ({ button }) => mouse({ type: 'pointerUp', button }),
  click({ x, y, button, count }) {
    const press = ['pointerDown', 'pointerUp'].map((type) => ({ type, button }))
    return mouse({ type: 'pointerMove', x, y, duration: 0 }, ...Array(count).fill(press).flat())
  },
}

function tabOf(driver, handle) {
  const run = (expression) => driver.executeScript(`return ${expression}`)
  return {
    activate: () => driver.switchTo().window(handle),
    goto: (url) => driver.get(url),
    reload: () => driver.navigate().refresh(),
    run,
    async act(sequence) {
      for (const action of sequence) {
        if (!inputs[action.type]) throw new Error("WebKitGTK's driver has no touch input")
        // It would never release the button, and no later test could click.
        if (action.button) throw new Error("WebKitGTK's driver has only the left button")
        // GTK would count these clicks on from those of the last 400 ms.
        if (action.count > 1) await setTimeout(450)
        const actions = [inputs[action.type](action)]
        await driver.execute(new Command(Name.ACTIONS).setParameter('actions', actions))
      }
    },
    // WebDriver sizes the window, which has a toolbar besides the page.
    async resize({ width, height }) {
      const window = driver.manage().window()
      const outer = await window.getRect()
      const inner = await run('({ width: innerWidth, height: innerHeight })')
      await window.setRect({
        width: width + outer.width - inner.width,
        height: height + outer.height - inner.height,
      })
    },
    // The driver waits for the next paint, which a still page never makes.
    async screenshot() {
      await run(`void (window.repaint = document.documentElement.animate(
        { opacity: [1, 0.999] }, { duration: 100, iterations: Infinity }))`)
      const picture = await driver.takeScreenshot()
      await run('window.repaint.cancel()')
      return picture
    },
    devtools: () => Promise.reject(new Error('Only Chromium has the DevTools protocol')),
    async reset() {
      await driver.execute(new Command(Name.CLEAR_ACTIONS))
      await driver.manage().deleteAllCookies()
    },
    close: () => driver.close(),
  }
}

/** A folder of settings that shrink the toolbar, which would keep the window wider than a phone. */
function writeSettings() {
  const folder = mkdtempSync(join(tmpdir(), 'pikelet-webkit-'))
  mkdirSync(join(folder, 'gtk-3.0'))
  writeFileSync(join(folder, 'gtk-3.0/gtk.css'), '* { min-width: 0; padding: 0; margin: 0 }')
  return folder
}

export async function launch(_name, driverPath, env) {
  const settings = writeSettings()
  const screen = ['-screen', '0', '2000x4200x24']
  const xvfb = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', ...screen], {
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  let server
  function stop() {
    process.off('exit', stop)
    server?.kill()
    // The browser ends with its display.
    xvfb.kill()
    rmSync(settings, { recursive: true, force: true })
  }
  process.on('exit', stop)

  try {
    const [display] = await once(xvfb.stdout, 'data', { signal: AbortSignal.timeout(120_000) })
    const port = await findFreePort('127.0.0.1')
    server = spawn(driverPath, [`--port=${port}`], {
      stdio: 'ignore',
      env: {
        ...env,
        DISPLAY: `:${String(display).trim()}`,
        XDG_CONFIG_HOME: settings,
        GDK_BACKEND: 'x11',
        NO_AT_BRIDGE: '1',
        // With no graphics card, painting directly is much quicker than emulating one.
        WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      },
    })
    const address = `http://127.0.0.1:${port}`
    await waitForServer(address, 120_000)
    const driver = await new Builder()
      .disableEnvironmentOverrides()
      .usingServer(address)
      .withCapabilities({ browserName: 'MiniBrowser', timeouts: { script: 120_000 } })
      .build()
    const first = await driver.getWindowHandle()
    const unused = [first]
    async function openWindow() {
      await driver.switchTo().window(first)
      await driver.switchTo().newWindow('window')
      return driver.getWindowHandle()
    }
    return {
      newTab: async () => tabOf(driver, unused.pop() ?? (await openWindow())),
      close: async () => stop(),
    }
  } catch (error) {
    stop()
    throw error
  }
}
