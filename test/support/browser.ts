/**
 * The harness for `*.browser.test.ts` files. Each test runs in Chromium, Firefox and WebKit.
 *
 *     import { describeInBrowser } from '../../../test/support/browser.js'
 *
 *     describeInBrowser('a button', (browser) => {
 *       test('shows its label', async () => {
 *         const page = await browser.open({ html: '<div id="app"></div>' })
 *         await page.evaluate(() => {
 *           const { mount, BUTTON } = pikelet.dom // also core, extend, svg, web and testing
 *           mount('app', () => BUTTON('Save'))
 *         })
 *         expect(await page.textContent('button')).toBe('Save')
 *       })
 *     })
 *
 * A function given to `page.evaluate` runs in the page, so it cannot use the test file's imports.
 * For more code than that, write a file and pass it: `browser.open({ entry })`. To drive a server
 * of your own, use `browser.visit(url)`. `page/page.ts` and `page/locator.ts` list what a page can
 * do. An uncaught error or rejection in a page fails the test, unless the test claimed it with
 * `browser.takeErrors()`.
 *
 * A new tab costs several times as much as a new document, so tests take turns in one tab. Each gets
 * a new origin, with no storage, cookies or held keys, but the tab's history carries over.
 *
 * A browser that is not installed is skipped, or fails if `REQUIRE_BROWSER` is set. To run in fewer
 * browsers, name them: `BROWSERS=firefox,webkit npx jest packages/dom`.
 */
import type { RequestListener } from 'node:http'
import { join } from 'node:path'
import { bundle, bundlePackages } from './bundle.js'
import { browsers, quitBrowser, tabOf, type BrowserName } from './host.js'
import { harnessScript, Page, type Size } from './page/page.js'
import { Site, withPrelude } from './page/site.js'

export { bundle, type BrowserName, type Page }
export type { Route } from './page/site.js'
export { eventually } from './page/wait.js'

export const desktop: Size = { width: 1280, height: 720 }
export const phone: Size = { width: 360, height: 740 }

export interface TabOptions {
  /** `desktop` by default. */
  viewport?: Size
  /** Opens a tab with no history. A test's second page always gets one. */
  newTab?: boolean
}

export interface PageOptions extends TabOptions {
  /** The content of the body. */
  html?: string
  /** A file to bundle and run in place of the global `pikelet`. Its exports become `fixture`. */
  entry?: string
  /** A ready script to run in place of the global `pikelet`. */
  script?: string
  /** The path, query and fragment of the page's address. */
  path?: string
  /** Response headers of the page, such as a content security policy. */
  headers?: Record<string, string>
  /** Answers the page's other requests to its own origin. Otherwise each gets the page. */
  serve?: RequestListener
}

export interface TestBrowser {
  readonly name: BrowserName
  /** Serves a page on loopback, and opens it. */
  open(options?: PageOptions): Promise<Page>
  /** Opens an address on a local server. The page sees it through a proxy, at another port. */
  visit(url: string, options?: TabOptions): Promise<Page>
  /** A page that has loaded nothing yet, for a test that must prepare it before `goto`. */
  newPage(options?: TabOptions): Promise<Page>
  /** Opens a page's address again in a second tab, which shares its storage. */
  duplicate(page: Page): Promise<Page>
  /** The pages' uncaught errors so far, which then no longer fail the test. */
  takeErrors(): Promise<Error[]>
  /** Writes `build/screenshots/<name>-<browser>-desktop.png` and `…-phone.png`, of the whole page. */
  screenshots(page: Page, name: string): Promise<void>
  /** Gives a `test` that these browsers skip, each with its reason in the test's title. */
  except(reasons: Partial<Record<BrowserName, string>>): { test: jest.It }
  /** Gives a `test` that the other browsers skip, with the reason in the test's title. */
  onlyIn(name: BrowserName, reason: string): { test: jest.It }
}

const scriptPath = '/test-script.js'
const screenshotFolder = join(__dirname, '../../build/screenshots')

function pageListener(options: PageOptions, script: string): RequestListener {
  const { html = '', path = '/', headers, serve } = options
  const head = `<!doctype html><title>Test</title><script defer src="${scriptPath}"></script>`
  return (request, response) => {
    if (request.url === scriptPath) {
      response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(script)
    } else if (serve && request.url !== path.split('#')[0]) {
      serve(request, response)
    } else {
      response
        .writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...headers })
        .end(withPrelude(head + html))
    }
  }
}

function skipping(reason: string | undefined): { test: jest.It } {
  if (reason === undefined) return { test }
  const titled = (title: string) => `${title} (skipped: ${reason})`
  const skip = (title: string, body: () => void) => test.skip(titled(title), body)
  const each = (table: unknown[]) => (title: string, body: () => void) =>
    test.skip.each(table)(titled(title), body)
  return { test: Object.assign(skip, { each }) as jest.It }
}

/** Adds the hooks that tidy up after each test. */
function testBrowser(name: BrowserName): TestBrowser {
  const sharedTab = 0
  const pages = new Map<number, Page>()
  let hasUsedSharedTab = false

  async function pageOn(site: Site, { viewport = desktop, newTab }: TabOptions): Promise<Page> {
    const number = newTab || pages.has(sharedTab) ? pages.size + 1 : sharedTab
    // The shared tab is opened first, so that closing another never closes the browser.
    if (!hasUsedSharedTab) await tabOf(name, sharedTab)('activate')
    hasUsedSharedTab = true
    const page = new Page(tabOf(name, number), site)
    pages.set(number, page)
    await page.setViewportSize(viewport)
    return page
  }

  const browser: TestBrowser = {
    name,
    async newPage(options = {}) {
      const site = new Site()
      site.prelude.push(await harnessScript())
      const page = await pageOn(site, options)
      await site.start()
      return page
    },
    async open(options = {}) {
      const { entry, path = '/' } = options
      const script = options.script ?? (await (entry ? bundle(entry) : bundlePackages()))
      const page = await browser.newPage(options)
      page.site.source = pageListener(options, script)
      await page.goto(page.site.origin + path)
      return page
    },
    async visit(url, options) {
      const page = await browser.newPage(options)
      await page.goto(url)
      return page
    },
    async duplicate(original) {
      const url = await original.url()
      const page = await pageOn(original.site, { newTab: true })
      await page.goto(url)
      return page
    },
    async takeErrors() {
      const errors: Error[] = []
      for (const page of pages.values()) errors.push(...(await page.takeErrors()))
      return errors
    },
    async screenshots(page, title) {
      const before = await page.evaluate(() => ({ width: innerWidth, height: innerHeight }))
      for (const [kind, size] of Object.entries({ desktop, phone })) {
        await page.setViewportSize(size)
        const path = join(screenshotFolder, `${title}-${name}-${kind}.png`)
        await page.screenshot({ path, fullPage: true })
      }
      await page.setViewportSize(before)
    },
    except: (reasons) => skipping(reasons[name]),
    onlyIn: (only, reason) => skipping(name === only ? undefined : reason),
  }

  async function closePages(): Promise<Error[]> {
    try {
      const errors = await browser.takeErrors()
      for (const [number, page] of pages) {
        await page.tidy()
        if (number !== sharedTab) await tabOf(name, number)('close')
      }
      return errors
    } catch (error) {
      // A browser that has crashed or hangs must not fail the tests that follow.
      hasUsedSharedTab = false
      await quitBrowser(name)
      throw error
    } finally {
      for (const page of pages.values()) page.site.stop()
      pages.clear()
    }
  }

  afterEach(async () => {
    const reports = (await closePages()).map((error) => error.stack || error.message)
    if (reports.length > 0) throw new Error(`Unexpected error in the page:\n${reports.join('\n')}`)
  })

  // The last page would otherwise keep its timers running.
  afterAll(async () => {
    if (hasUsedSharedTab) await tabOf(name, sharedTab)('goto', 'about:blank')
  })

  return browser
}

/** Like `describe`, once for each browser. */
export function describeInBrowser(title: string, define: (browser: TestBrowser) => void): void {
  jest.setTimeout(180_000)
  for (const { name, missing } of browsers) {
    const suite = () => define(testBrowser(name))
    if (!missing) describe(`${title} [${name}]`, suite)
    else if (!process.env.REQUIRE_BROWSER) describe.skip(`${title} [${name}]`, suite)
    else test(title, () => Promise.reject(new Error(`${name} is required. ${missing}`)))
  }
}
