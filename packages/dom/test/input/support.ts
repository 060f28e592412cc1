import { onValue, scope } from '@pikelet/core'
import type { Page, PageOptions, TestBrowser } from '../../../../test/support/browser.js'

/** Observes until the end of the test, and returns the values as they come. */
export function valuesOf(observable) {
  const values: any[] = []
  stops.push(onValue((value) => values.push(value), observable))
  return values
}

/** Makes state that lives until the end of the test. */
export function scoped<A>(build: () => A): A {
  const [result, stop] = scope(build)
  stops.push(stop)
  return result
}

const stops: (() => void)[] = []
afterEach(() => stops.splice(0).forEach((stop) => stop()))

/** Runs in the page. Keeps a list of the listeners that are added and not yet removed. */
function recordListeners() {
  const listeners: any[] = []
  const { addEventListener, removeEventListener } = EventTarget.prototype
  const indexOf = (target, type, listener, options) => {
    const key = [target ?? window, type, listener, options === true || !!options?.capture]
    return [listeners.findIndex((each) => each.every((part, at) => part === key[at])), key] as const
  }
  EventTarget.prototype.addEventListener = function (...args) {
    const [index, key] = indexOf(this, args[0], args[1], args[2])
    if (index < 0) listeners.push(key)
    addEventListener.apply(this, args)
  }
  EventTarget.prototype.removeEventListener = function (...args) {
    const [index] = indexOf(this, args[0], args[1], args[2])
    if (index >= 0) listeners.splice(index, 1)
    removeEventListener.apply(this, args)
  }
  Object.assign(window, { listeners })
}

/** Runs in the page. */
function defineWatch() {
  const seen = {}
  const watch = (name, observable) => {
    const values: unknown[] = (seen[name] = [])
    return pikelet.core.onValue((value) => values.push(value), observable)
  }
  Object.assign(window, { seen, watch })
}

/** Gives a page `watch(name, observable)`, which records values for `seen` and `settles`. */
export async function openWatched(browser: TestBrowser, options?: PageOptions) {
  const page = await browser.open(options)
  await page.evaluate(`(${defineWatch})(), (${recordListeners})()`)
  return page
}

declare global {
  function watch(name: string, observable: unknown): () => void
}

export const seen = (page: Page, name: string) =>
  page.evaluate((name) => (window as any).seen[name], name)

/**
 * Waits for the values recorded under `name` to be `expected`, and to stay so. An extra value has two
 * frames and then a timer's turn in which to show itself.
 */
export async function settles(page: Page, name: string, expected: unknown[]) {
  const values = await page.evaluate(
    async ([name, count]) => {
      const values = (window as any).seen[name]
      const pause = () => new Promise((done) => setTimeout(done, 10))
      for (let tries = 0; values.length < count && tries < 1500; tries++) await pause()
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
      await pause()
      return values
    },
    [name, expected.length],
  )
  expect(values).toEqual(expected)
}

/** Lets the page handle the events that it has queued for its next frame. */
export const nextFrames = (page: Page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  )

/** The listeners that have been added to what each expression gives, as event names. */
export async function listenersOn(page: Page, ...expressions: string[]) {
  const names: string[] = []
  for (const expression of expressions) {
    const types: string[] = await page.evaluate(
      `listeners.filter(([target]) => target === (${expression})).map(([, type]) => type)`,
    )
    names.push(...types.map((type) => `${expression} ${type}`))
  }
  return names.sort()
}

/** Composes text with an input method, as Chromium alone lets a test do. */
export const inputMethod = (page: Page) => ({
  compose: (text: string) =>
    page.devtools('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    }),
  confirm: (text: string) => page.devtools('Input.insertText', { text }),
})

export const noInputMethod = 'WebDriver cannot drive an input method'
