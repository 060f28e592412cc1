import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { bundle } from '../bundle.js'
import type { Tab } from '../host.js'
import { inputDevices } from './input.js'
import { Locator } from './locator.js'
import type { Exchange, Route, Site, UrlTest } from './site.js'
import { eventually } from './wait.js'
import { decode, encode, Reference } from './wire.js'

declare const harness: typeof import('../in-page/index.js')
declare const stopped: { clock: { tickAsync(ms: number): Promise<number> } }

export interface Size {
  width: number
  height: number
}

/** A function to run in the page, or the text of an expression. */
type Code<A, B> = string | ((arg: A) => B)

const sourceOf = (code: Code<never, unknown>) =>
  typeof code === 'string' ? `() => (${code})` : String(code)

const inPage = (file: string, globalName: string) =>
  bundle(join(__dirname, '../in-page', file), { globalName, external: ['timers', 'util'] })

export const harnessScript = () => inPage('index.ts', 'harness')

/** A value that stays in the page. It can be part of the argument of `evaluate`. */
export class Handle<A> extends Reference {
  constructor(
    private readonly page: Page,
    id: number,
  ) {
    super(id)
  }

  evaluate = <B, C>(f: (value: A, arg: B) => C, arg?: B): Promise<Awaited<C>> =>
    this.page.call(String(f), [this, arg])
  evaluateHandle = <B, C>(f: (value: A, arg: B) => C, arg?: B): Promise<Handle<Awaited<C>>> =>
    this.page.keep(String(f), [this, arg])
  jsonValue = () => this.evaluate((value) => value)
}

type Method = {
  [K in keyof Locator]: Locator[K] extends (...args: never) => Promise<unknown> ? K : never
}[keyof Locator]

/** A page in any of the browsers. Where Playwright has the same thing, the name is Playwright's. */
export class Page {
  private readonly devices: ReturnType<typeof inputDevices>
  private readonly root = new Locator(this)
  readonly keyboard: Page['devices']['keyboard']
  readonly mouse: Page['devices']['mouse']
  readonly finger: Page['devices']['finger']

  constructor(
    private readonly tab: Tab,
    readonly site: Site,
  ) {
    this.devices = inputDevices(tab)
    this.keyboard = this.devices.keyboard
    this.mouse = this.devices.mouse
    this.finger = this.devices.finger
  }

  // Running code

  /** Calls a function, given as text, in the page. */
  async call(source: string, args: unknown[], keep = false): Promise<any> {
    const call = `harness.call(${source}, ${JSON.stringify(encode(args))}, ${keep})`
    // A page whose policy refuses the harness's script gets it from the driver.
    const reply =
      (await this.tab<string | null>('run', `globalThis.harness ? ${call} : null`)) ??
      (await this.tab<string>(
        'run',
        `(() => { ${await harnessScript()}; globalThis.harness = harness; return ${call} })()`,
      ))
    const { value, error } = decode(reply)
    if (error) throw error
    return value
  }

  /** Like `call`, but leaves the result in the page. */
  keep = async <A>(source: string, args: unknown[]) =>
    new Handle<A>(this, await this.call(source, args, true))

  evaluate = <A = any, B = any>(code: Code<A, B>, arg?: unknown): Promise<Awaited<B>> =>
    this.call(sourceOf(code), [arg])
  evaluateHandle = <A = any, B = any>(code: Code<A, B>, arg?: unknown) =>
    this.keep<Awaited<B>>(sourceOf(code), [arg])
  waitForFunction = <A = any>(code: Code<A, unknown>, arg?: unknown) =>
    eventually(() => this.call(`async (arg) => !!(await (${sourceOf(code)})(arg))`, [arg]), true)

  /** Runs a script in each document that is loaded from now on, before its own scripts. */
  addInitScript<A>(f: (arg: A) => unknown, arg?: A): void {
    this.site.prelude.push(`(${f})(${JSON.stringify(arg)})`)
  }

  addScriptTag = ({ content }: { content: string }) =>
    this.evaluate((text: string) => {
      document.head.append(Object.assign(document.createElement('script'), { text }))
    }, content)

  /** Sends a command of the DevTools protocol. Only Chromium has it. */
  devtools = (method: string, parameters = {}) => this.tab<any>('devtools', method, parameters)

  readonly clock = {
    /** Makes documents that are loaded from now on start with time stopped at 01:00 UTC. */
    stop: async () => void this.site.prelude.push(await inPage('clock.ts', 'stopped')),
    runFor: (ms: number) => this.evaluate((ms: number) => stopped.clock.tickAsync(ms), ms),
  }

  // Navigation and requests

  /** Loads a path of this page's site, or an address on a server of the test's own. */
  async goto(address: string): Promise<void> {
    const { origin, href } = new URL(address, this.site.origin)
    if (origin !== this.site.origin) this.site.source = origin
    await this.tab('goto', href.replace(origin, this.site.origin))
  }

  reload = () => this.tab('reload')
  goBack = () => this.traverse(-1)
  goForward = () => this.traverse(1)
  url = () => this.evaluate(() => location.href)
  title = () => this.evaluate(() => document.title)

  private async traverse(delta: number): Promise<void> {
    await this.evaluate((delta: number) => {
      Object.assign(window, { isLeaving: true })
      addEventListener('popstate', () => Object.assign(window, { isLeaving: false }), {
        once: true,
      })
      history.go(delta)
    }, delta)
    await this.waitForFunction('!window.isLeaving && document.readyState === "complete"')
  }

  /** The requests that the page has made to its own origin. */
  get requests(): readonly Exchange[] {
    return this.site.exchanges
  }

  /** Intercepts requests to the page's own origin. */
  route = (test: UrlTest, handle: (route: Route) => unknown, { times = Infinity } = {}) =>
    this.site.route(test, handle, times)

  // The window

  async setViewportSize({ width, height }: Size): Promise<void> {
    const size = () => this.tab<string>('run', '[innerWidth, innerHeight].join()')
    if ((await size()) === `${width},${height}`) return
    await this.tab('resize', { width, height })
    await eventually(size, `${width},${height}`)
  }

  /** Writes a PNG of the viewport. With `fullPage`, that first grows to up to 4,000 pixels high. */
  async screenshot({ path, fullPage }: { path: string; fullPage?: boolean }): Promise<void> {
    const [width, height, pageHeight] = await this.evaluate(
      () => [innerWidth, innerHeight, document.documentElement.scrollHeight] as const,
    )
    if (fullPage) await this.setViewportSize({ width, height: Math.min(pageHeight, 4000) })
    await mkdir(dirname(path), { recursive: true })
    await writeFile(path, await this.tab<string>('screenshot'), 'base64')
    await this.setViewportSize({ width, height })
  }

  takeErrors = () => this.evaluate(() => harness.takeErrors())

  /** Leaves the tab as the next test expects it. */
  async tidy(): Promise<void> {
    await this.devices.release()
    await this.evaluate(() => {
      if (origin !== 'null') for (const storage of [localStorage, sessionStorage]) storage.clear()
    })
    await this.tab('reset')
  }

  // Elements

  locator: Locator['locator'] = (...args) => this.root.locator(...args)
  getByRole = this.root.getByRole
  getByLabel = this.root.getByLabel
  getByText = this.root.getByText
  frameLocator = (selector: string) => this.locator(selector).contentFrame()

  /** Makes a locator's method take a selector first, and work on the first element that matches. */
  private onFirst<K extends Method>(method: K) {
    return (selector: string, ...args: Parameters<Locator[K]>): ReturnType<Locator[K]> => {
      const locator = this.locator(selector).first()
      return Reflect.apply(locator[method], locator, args)
    }
  }

  $eval = this.onFirst('evaluate')
  $$eval = <A, B>(selector: string, f: (all: any[], arg: A) => B, arg?: A) =>
    this.locator(selector).evaluateAll(f, arg)
  check = this.onFirst('check')
  click = this.onFirst('click')
  dblclick = this.onFirst('dblclick')
  fill = this.onFirst('fill')
  focus = this.onFirst('focus')
  getAttribute = this.onFirst('getAttribute')
  hover = this.onFirst('hover')
  innerHTML = this.onFirst('innerHTML')
  innerText = this.onFirst('innerText')
  inputValue = this.onFirst('inputValue')
  isChecked = this.onFirst('isChecked')
  isDisabled = this.onFirst('isDisabled')
  isVisible = this.onFirst('isVisible')
  press = this.onFirst('press')
  selectOption = this.onFirst('selectOption')
  setInputFiles = this.onFirst('setInputFiles')
  textContent = this.onFirst('textContent')
  type = this.onFirst('pressSequentially')
  uncheck = this.onFirst('uncheck')
  waitForSelector = this.onFirst('waitFor')
}
