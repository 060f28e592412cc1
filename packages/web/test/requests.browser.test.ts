import type { ScriptRequest, WebRequest, WebServiceError } from '@pikelet/web'
import { describeInBrowser, type Page } from '../../../test/support/browser.js'
import { serve, serving } from './support/server.js'

type Operator = 'getWebServiceObjectE' | 'getForeignWebServiceObjectE' | 'evalForeignScriptValE'

/** Sends requests through one stream in the page, each when the one before it is over. */
const outcomes = (page: Page, operator: Operator, ...all: (WebRequest | ScriptRequest)[]) =>
  page.evaluate(
    async ({ operator, all }) => {
      const { receiverE, sendEvent, subscribe } = pikelet.core
      const requests = receiverE<never>()
      const results: unknown[] = []
      let report = (_: unknown) => {}
      subscribe({
        next: (value) =>
          report(value instanceof Document ? { xml: value.documentElement.textContent } : value),
        error(error) {
          const { name, kind, message } = error as WebServiceError
          report({ name, kind, message })
        },
      })(pikelet.web[operator](requests))
      for (const request of all as never[]) {
        const result = new Promise((resolve) => (report = resolve))
        sendEvent(request, requests)
        results.push(await result)
      }
      return results
    },
    { operator, all: all as unknown[] },
  )

const failed = (kind: string, message: RegExp) =>
  expect.objectContaining({ kind, message: expect.stringMatching(message) })

describeInBrowser('requests in a page', (browser) => {
  const pageWith = (files: Record<string, string | Buffer>) =>
    browser.open({
      serve: ({ url }, response) => response.writeHead(url! in files ? 200 : 404).end(files[url!]),
    })

  test('XML is parsed in any encoding, and broken XML is an error', async () => {
    const files = {
      '/broken': '<menu><dish></menu>',
      '/empty': '',
      '/utf8': '<menu><dish>“5 €”</dish></menu>',
      '/utf16': Buffer.from('\ufeff<?xml version="1.0" encoding="UTF-16"?><a>“5 €”</a>', 'utf16le'),
      '/windows': Buffer.from(
        '<?xml version="1.0" encoding="windows-1252"?><a>\x935 \x80\x94</a>',
        'latin1',
      ),
      '/log': '<log><parsererror>only data</parsererror></log>',
    }
    const requests = Object.keys(files).map((url) => ({ url, response: 'xml' as const }))
    expect(await outcomes(await pageWith(files), 'getWebServiceObjectE', ...requests)).toEqual([
      failed('parse', /could not be read as XML: .*line (number )?1/is),
      failed('parse', /could not be read as XML/),
      { xml: '“5 €”' },
      { xml: '“5 €”' },
      { xml: '“5 €”' },
      { xml: 'only data' },
    ])
  })

  test('a relative URL works, and each failure leaves the stream working', async () => {
    const page = await browser.open({
      serve({ url }, response) {
        if (url === '/drop') response.destroy()
        else if (url !== '/hang') response.writeHead(url === '/500' ? 500 : 200).end(url)
      },
    })
    expect(
      await outcomes(
        page,
        'getWebServiceObjectE',
        { url: '/500' },
        { url: '/drop' },
        { url: '/hang', timeout: 1 },
        { url: '/long', maxBytes: 2 },
        { url: '/a', headers: { Cookie: 'a=1' } },
        { url: 'find?a=1#top', fields: { q: 'é &' } },
      ),
    ).toEqual([
      failed('status', /answered 500/),
      failed('network', /GET \/drop failed/),
      failed('timeout', /timed out/),
      failed('size', /over 2 bytes/),
      { name: 'TypeError', message: expect.stringMatching(/may not set the header "cookie"/) },
      '/find?a=1&q=%C3%A9%20%26',
    ])
  })

  test('getForeignWebServiceObjectE crosses origins by CORS, with cookies only if asked', async () => {
    // Cookies ignore ports, so this one would go to both servers.
    const page = await browser.open({
      headers: { 'set-cookie': 'session=1' },
      serve: ({ headers }, response) => response.end(headers.cookie ?? 'no cookie'),
    })
    const foreign = await serve(({ request, response, url, body }) => {
      if (url.pathname === '/public') response.setHeader('access-control-allow-origin', '*')
      if (url.pathname === '/members') {
        response.setHeader('access-control-allow-origin', request.headers.origin!)
        response.setHeader('access-control-allow-credentials', 'true')
      }
      response.setHeader('access-control-allow-headers', 'content-type')
      response.end(body.length ? body : (request.headers.cookie ?? 'no cookie'))
    })
    expect(
      await outcomes(
        page,
        'getForeignWebServiceObjectE',
        { url: `${foreign.url}/closed` },
        { url: `${foreign.url}/public` },
        { url: `${foreign.url}/public`, request: 'post', fields: { n: 1 }, response: 'json' },
        { url: `${foreign.url}/public`, credentials: 'include' },
        { url: `${foreign.url}/members` },
        { url: `${foreign.url}/members`, credentials: 'include' },
        { url: '/own' },
      ),
    ).toEqual([
      failed('network', /^getForeignWebServiceObjectE: GET .*closed failed/),
      'no cookie',
      { n: 1 },
      failed('network', /public failed/),
      'no cookie',
      'session=1',
      'no cookie',
    ])
    expect(await outcomes(page, 'getWebServiceObjectE', { url: '/own' })).toEqual(['session=1'])
  })

  describe('evalForeignScriptValE', () => {
    const script = (code: string, status = 200) => serving(code, 'text/javascript', status)

    test("gives another origin's global, reports failures, and leaves no tag", async () => {
      const page = await browser.open()
      const count = await page.locator('script').count()
      expect(
        await outcomes(
          page,
          'evalForeignScriptValE',
          { url: await script('var feed = { posts: ["a"] }'), globalArg: 'feed.posts' },
          { url: await script('', 404), globalArg: 'feed' },
          { url: await script('feed = {'), globalArg: 'feed' },
          { url: await script('throw new Error("no")'), globalArg: 'feed' },
          { url: await script(''), globalArg: 'missing.posts' },
          { url: await script('') },
          { url: await script('feed = 0'), globalArg: 'feed' },
        ),
      ).toEqual([
        ['a'],
        failed('network', /could not be loaded/),
        failed('parse', /did not run/),
        failed('parse', /did not run/),
        failed('parse', /did not set the global missing.posts/),
        { name: 'TypeError', message: expect.stringMatching(/^evalForeignScriptValE.*globalArg/) },
        0,
      ])
      expect(await page.locator('script').count()).toBe(count)
    })

    test('law 14: a script that arrives after sleep does not run', async () => {
      const page = await browser.open()
      const server = await serve()
      const stop = await page.evaluateHandle((url) => {
        const { oneE, onValue } = pikelet.core
        return onValue(
          () => {},
          pikelet.web.evalForeignScriptValE(oneE({ url, globalArg: 'late' })),
        )
      }, server.url)
      const { response } = await server.visitTo('/')
      await stop.evaluate((stop) => stop())
      response.end('late = 1')
      await page.waitForFunction(
        (url) => performance.getEntriesByType('resource').some(({ name }) => name.startsWith(url)),
        server.url,
      )
      const next = { url: await script('kind = typeof late'), globalArg: 'kind' }
      expect(await outcomes(page, 'evalForeignScriptValE', next)).toEqual(['undefined'])
    })
  })

  test('the length that HEAD tells is not held against maxBytes', async () => {
    const page = await pageWith({})
    const server = await serve(({ response }) =>
      response.writeHead(200, { 'content-length': 9, 'access-control-allow-origin': '*' }).end(),
    )
    const request = { url: server.url, method: 'head', maxBytes: 4 }
    expect(await outcomes(page, 'getWebServiceObjectE', request)).toEqual([''])
  })
})
