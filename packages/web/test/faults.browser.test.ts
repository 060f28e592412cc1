import { gzipSync } from 'node:zlib'
import type { WebRequest } from '@pikelet/web'
import { describeInBrowser } from '../../../test/support/browser.js'
import { serve } from './support/server.js'
import { serveSockets } from './support/socketServer.js'
import { serveUnreliably } from './support/unreliableServer.js'
import { until } from './support/watch.js'

const policy = (value: string) => ({ 'content-security-policy': value })

describeInBrowser('responses in a page', (browser) => {
  /** The text of the root element of an XML response, or the error. */
  async function xmlOf(request: Partial<WebRequest>, headers?: Record<string, string>) {
    const page = await browser.open({
      headers,
      serve: ({ url }, response) =>
        response.writeHead(url === '/none' ? 204 : 200).end('<a>Zoë</a>'),
    })
    return page.evaluate(
      (request) =>
        pikelet.web.sendRequest({ url: '/a', ...(request as object), response: 'xml' }).then(
          (xml) => ({
            isDocument: xml instanceof Document,
            text: xml.documentElement?.textContent ?? null,
          }),
          (error) => ({ error: String(error) }),
        ),
      request as unknown,
    )
  }

  test.each([{ url: '/none' }, { method: 'HEAD' }])(
    'XML with no body is an empty document: %j',
    async (request) => {
      expect(await xmlOf(request)).toEqual({ isDocument: true, text: null })
    },
  )

  test.each([
    "require-trusted-types-for 'script'",
    "require-trusted-types-for 'script'; trusted-types app pikelet-xml",
    'trusted-types app',
  ])('XML is read under the policy %s', async (value) => {
    expect(await xmlOf({}, policy(value))).toEqual({ isDocument: true, text: 'Zoë' })
  })

  test('where the policy for XML is forbidden, the error says what to allow', async () => {
    const headers = policy("require-trusted-types-for 'script'; trusted-types app")
    const isEnforced = await (
      await browser.open({ headers })
    ).evaluate(() => 'trustedTypes' in window)
    expect(await xmlOf({}, headers)).toEqual(
      isEnforced
        ? { error: expect.stringMatching(/add pikelet-xml to the trusted-types/) }
        : { isDocument: true, text: 'Zoë' },
    )
  })

  test("a script is loaded from an address that the page's own policy vouches for", async () => {
    const page = await browser.open({
      headers: policy("require-trusted-types-for 'script'"),
      serve: (_, response) =>
        response.writeHead(200, { 'content-type': 'text/javascript' }).end('feed = 7'),
    })
    const value = await page.evaluate(() => {
      const rules = { createScriptURL: (url: string) => url }
      const own = Reflect.get(window, 'trustedTypes')?.createPolicy('app', rules) ?? rules
      const request = { url: own.createScriptURL('/feed.js'), globalArg: 'feed' }
      return pikelet.core.toPromise(pikelet.web.evalForeignScriptValE(pikelet.core.oneE(request)))
    })
    expect(value).toBe(7)
  })

  test('another origin may compress a short body, and mislabel its JSON', async () => {
    const zipped = gzipSync('"Zoë"')
    const { url } = await serve(({ response }) =>
      response
        .writeHead(200, {
          'access-control-allow-origin': '*',
          'content-type': 'application/json; charset=ISO-8859-1',
          'content-encoding': 'gzip',
          'content-length': zipped.length,
        })
        .end(zipped),
    )
    const page = await browser.open()
    const read = (url: string) => pikelet.web.sendRequest({ url, response: 'json', maxBytes: 10 })
    expect(await page.evaluate(read, url)).toBe('Zoë')
  })
})

describeInBrowser('connections in a page', (browser) => {
  test('a socket that the page may not open counts as closed', async () => {
    const server = await serveSockets()
    const page = await browser.open({ headers: policy("connect-src 'none'") })
    const outcome = await page.evaluate((url) => {
      const { messages } = pikelet.web.webSocket(url, {
        isRetryable: () => false,
        connectTimeout: Infinity,
      })
      return pikelet.core.toPromise(messages).catch(String)
    }, server.url)
    expect([outcome, server.paths]).toEqual([expect.stringMatching(/webSocket: .* gave up/), []])
  })

  test('a Blob and what follows it arrive, though the socket is released at once', async () => {
    const server = await serveSockets()
    const page = await browser.open()
    await page.evaluate(async (url) => {
      const { status, send } = pikelet.web.webSocket(url)
      const stop = pikelet.core.onValue((now) => {
        if (now !== 'open') return
        ;[new Blob(['blob']), 'text'].forEach(send)
        stop()
      }, status)
    }, server.url)
    await until(() => server.paths.length === 1 && server.clients().length === 0)
    expect(server.received).toEqual(['blob', 'text'])
  })

  test('every event arrives once and in order from an unreliable server on another origin', async () => {
    const server = await serveUnreliably(4, 50)
    const page = await browser.open()
    const texts = await page
      .evaluate((url) => {
        const patience = { minDelay: 1, maxDelay: 10, connectTimeout: 500, idleTimeout: 200 }
        const events = pikelet.web.serverEventsE(url, { ...patience, isRetryable: () => true })
        return pikelet.core.toArrayPromise(events)
      }, `${server.url}/events`)
      .finally(server.close)
    expect(texts).toEqual(Array.from({ length: 50 }, (_, index) => `é${index + 1}`))
    expect(server.met['/events']).toContain('restart')
  })

  test('an observer that throws loses no event, and does not break the connection', async () => {
    let connections = 0
    const page = await browser.open({
      serve(_, response) {
        connections++
        response
          .writeHead(200, { 'content-type': 'text/event-stream' })
          .write('data: a\n\ndata: b\n\n')
      },
    })
    await page.evaluate(
      () =>
        new Promise<void>((resolve) => {
          pikelet.core.onValue((text) => {
            if (text === 'a') throw new Error('in the observer')
            resolve()
          }, pikelet.web.serverEventsE('/feed'))
        }),
    )
    expect([connections, await browser.takeErrors()]).toMatchObject([
      1,
      [{ message: expect.stringContaining('in the observer') }],
    ])
  })
})
