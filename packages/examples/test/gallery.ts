import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import {
  describeInBrowser,
  type TabOptions,
  type TestBrowser,
  type Page,
} from '../../../test/support/browser.js'

export { eventually } from '../../../test/support/browser.js'

export interface RunningGallery {
  /** As in `http://127.0.0.1:4680/`. */
  readonly address: string
  stop(): Promise<void>
}

/** Runs the server as `npm start` does, on a free port. Rejects with what it said if it exits. */
export function startGallery({ port = '0', args = [] as string[] } = {}): Promise<RunningGallery> {
  const server = spawn(process.execPath, [join(__dirname, '../server/start.mjs'), ...args], {
    env: { ...process.env, PORT: port },
  })
  const closed = once(server, 'close')
  const stop = async () => {
    server.kill()
    await closed
  }
  return new Promise((resolve, reject) => {
    let said = ''
    server.stderr.on('data', (text) => (said += text))
    server.stdout.on('data', (text) => {
      const [address] = /http:\S+/.exec(String(text)) ?? []
      if (address) resolve({ address, stop })
    })
    closed.then(([code]) => reject(new Error(`Exit ${code}: ${said}`)), reject)
  })
}

export interface VisitOptions extends TabOptions {
  /** Runs before the page loads, to set routes, a clock or storage. */
  prepare?: (page: Page) => unknown
}

/** Opens a path of the gallery, such as `clock/`. */
export type Visit = (path: string, options?: VisitOptions) => Promise<Page>

/**
 * Like `describeInBrowser`, with the gallery running. A test fails if a page of it throws,
 * or breaks the content security policy.
 */
export function describeGallery(
  name: string,
  define: (visit: Visit, browser: TestBrowser) => void,
): void {
  describeInBrowser(name, (browser) => {
    let gallery: RunningGallery | undefined
    beforeAll(async () => {
      gallery = await startGallery()
    })
    afterAll(() => gallery?.stop())

    define(async (path, { prepare, ...options } = {}) => {
      const page = await browser.newPage(options)
      page.addInitScript(() =>
        addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) => {
          throw new Error(`The policy's ${violatedDirective} refused ${blockedURI}`)
        }),
      )
      await prepare?.(page)
      await page.goto(new URL(path, gallery?.address).href)
      if (page.requests[0]!.status! >= 400)
        throw new Error(`${path}: ${await page.innerText('main')}`)
      return page
    }, browser)
  })
}

/** A `prepare` that stops the page's clock at 01:00 UTC, for `page.clock.runFor` to move. */
export const stopClock = (page: Page): Promise<void> => page.clock.stop()
