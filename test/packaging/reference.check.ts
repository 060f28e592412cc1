import { execFileSync } from 'node:child_process'
import { readFile } from 'node:fs/promises'
import type { RequestListener } from 'node:http'
import { extname, join } from 'node:path'
import { describeInBrowser } from '../support/browser.js'
import { withPrelude } from '../support/page/site.js'
import { root } from './project.js'

const contentTypes: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
}

const serve: RequestListener = async (request, response) => {
  const { pathname } = new URL(request.url!, 'http://127.0.0.1')
  const body = await readFile(join(root, 'build/reference', pathname))
  const type = contentTypes[extname(pathname)]
  response.writeHead(200, { 'content-type': type, 'content-security-policy': "default-src 'self'" })
  response.end(type === 'text/html' ? withPrelude(String(body)) : body)
}

describeInBrowser('the reference', (browser) => {
  beforeAll(
    () => void execFileSync(process.execPath, [join(root, 'scripts/reference.mjs')]),
    240_000,
  )

  test('a search leads to signatures, diagram, example and cost, within the policy', async () => {
    const page = await browser.open({ script: '', serve })
    page.addInitScript(() =>
      addEventListener('securitypolicyviolation', ({ violatedDirective }) => {
        throw new Error(`The page broke its policy's ${violatedDirective}`)
      }),
    )
    await page.goto('/index.html')
    await page.waitForFunction('window.searchData')
    await page.click('#tsd-search-trigger')
    await page.fill('#tsd-search-input', 'debounce')
    await page.click('#tsd-search-results a[href$="calmE.html"]')
    await page.waitForSelector('.import-line')

    const forms = await page.locator('.forms > div').allTextContents()
    expect(forms).toEqual(Array(2).fill(expect.stringContaining('Varying<number>')))
    expect(await page.textContent('.import-line')).toMatch(/from 'pikelet'[\d,]+ bytes/)
    expect(await page.textContent('.col-content')).toContain('calmE(ms: Varying<number>)')
    expect(await page.textContent('pre')).toMatch(/source +\w*--/)
    expect(await page.textContent('.tsd-tag-example pre')).toContain('calmE(')
  })
})
