import { execFileSync } from 'node:child_process'
import { readFile } from 'node:fs/promises'
import type { RequestListener } from 'node:http'
import { extname, join } from 'node:path'
import { describeInBrowser, eventually } from '../support/browser.js'
import { withPrelude } from '../support/page/site.js'
import { root } from './project.js'

const contentTypes: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
}

const folder = '/some/folder/'

/** A plain host of files, with the site in a folder. */
const serve: RequestListener = async (request, response) => {
  const { pathname } = new URL(request.url!, 'http://127.0.0.1')
  if (!pathname.startsWith(folder)) return void response.writeHead(404).end()
  const name = pathname.slice(folder.length).replace(/(?<=^|\/)$/, 'index.html')
  const body = await readFile(join(root, 'build/site', name))
  const type = contentTypes[extname(name)]
  response.writeHead(200, { 'content-type': type, 'content-security-policy': "default-src 'self'" })
  response.end(type === 'text/html' ? withPrelude(String(body)) : body)
}

describeInBrowser('the site as static files', (browser) => {
  beforeAll(() => {
    for (const script of ['scripts/reference.mjs', 'packages/examples/server/build.mjs']) {
      execFileSync(process.execPath, [join(root, script)])
    }
  }, 240_000)

  async function visit(path: string) {
    const page = await browser.open({ script: '', serve })
    page.addInitScript(() =>
      addEventListener('securitypolicyviolation', ({ violatedDirective }) => {
        throw new Error(`The page broke its policy's ${violatedDirective}`)
      }),
    )
    await page.goto(folder + path)
    return page
  }

  test('a search leads to signatures, diagram, example and cost, within the policy', async () => {
    const page = await visit('')
    await page.click('#find')
    await page.fill('.finder input', 'debounce')
    await page.click('.finder a[href$="#calmE"]')
    await eventually(() => page.locator('#calmE:target').count(), 1)

    const calmE = page.locator('.export:target')
    const forms = (await calmE.locator('.forms').innerText()).trim().split('\n')
    expect(forms).toEqual(Array(2).fill(expect.stringContaining('Varying<number>')))
    expect(forms[0]).toContain('calmE(ms: Varying<number>)')
    expect(await calmE.locator('.import-line').innerText()).toMatch(/from 'pikelet'\s[\d,]+ bytes/)
    expect(await calmE.locator('svg').getAttribute('aria-label')).toMatch(/source +\w*--/)
    expect(await calmE.locator('.marbles circle').count()).toBeGreaterThan(3)
    expect(await calmE.locator('.example').innerText()).toContain('calmE(')
  })

  test('a name in a guide leads to the reference, and a type there to its definition', async () => {
    const page = await visit('guides/tutorial.html')
    await page.locator('a.name', { hasText: 'scanB' }).first().click()
    await eventually(() => page.locator('#scanB:target').count(), 1)
    await page.locator('#scanB:target .forms a', { hasText: 'Behavior' }).first().click()
    await eventually(() => page.locator('#Behavior:target .forms').count(), 1)
  })

  test('an example runs, and one that needs a server says so', async () => {
    const page = await visit('temperature/')
    await page.waitForSelector('#app input')
    expect(await page.locator('.notice').count()).toBe(0)
    const draft = await page.evaluate(async () => (await fetch('../draft/')).text())
    expect(draft).toContain('This example talks to a server')
  })
})
