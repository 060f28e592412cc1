import { once } from 'node:events'
import {
  createServer,
  request as send,
  type IncomingMessage,
  type RequestListener,
  type ServerResponse,
} from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'

/** A request of the page to its own origin. */
export interface Exchange {
  readonly method: string
  readonly url: URL
  /** Known only for a request to a server that is being visited. */
  body?: string
  /** Known once the response is over. */
  status?: number
  /** Whether the page hung up before the response was complete. */
  aborted?: boolean
}

/** A request that a test has intercepted. It waits until one of these is called. */
export interface Route {
  /** Lets the server answer, and resolves when the response is over. */
  continue(): Promise<void>
  /** Makes the request fail as a network error. */
  abort(): void
  fulfill(answer: { status?: number; contentType?: string; body?: string; json?: unknown }): void
}

export type UrlTest = RegExp | ((url: URL) => boolean)

const preludePath = '/test-prelude.js'

/** Makes the harness's script the first to run. It is a file, so a page's policy can allow it. */
export const withPrelude = (html: string): string =>
  html.replace(/^\s*(<!doctype[^>]*>)?(\s*<html[^>]*>)?(\s*<head>)?/i, (start) => {
    return `${start}<script src="${preludePath}"></script>`
  })

/**
 * The server behind a page, on a port of its own. Because every request passes through it, tests
 * can watch and intercept them in the same way in every browser.
 */
export class Site {
  readonly exchanges: Exchange[] = []
  /** Scripts that run in each document before its own. */
  readonly prelude: string[] = []
  /** What answers the requests: a listener, or the origin of another server. */
  source: RequestListener | string = (_, response) => response.writeHead(404).end()
  origin = ''
  private readonly routes: { test: UrlTest; handle(route: Route): unknown; times: number }[] = []
  private readonly server = createServer((request, response) => this.answer(request, response))

  async start(): Promise<this> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening')
    this.origin = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`
    return this
  }

  stop(): void {
    this.server.close().closeAllConnections()
  }

  route(test: UrlTest, handle: (route: Route) => unknown, times: number): void {
    this.routes.unshift({ test, handle, times })
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    if (request.url === '/favicon.ico') return response.writeHead(204).end()
    if (request.url === preludePath) {
      const headers = { 'content-type': 'text/javascript', 'cache-control': 'no-store' }
      return response.writeHead(200, headers).end(this.prelude.join(';\n'))
    }

    const url = new URL(this.origin + request.url)
    const exchange: Exchange = { method: request.method!, url }
    this.exchanges.push(exchange)
    const over = new Promise<void>((resolve) => response.on('close', resolve)).then(() => {
      exchange.aborted = !response.writableEnded
      if (response.headersSent) exchange.status = response.statusCode
    })
    const { source } = this
    const body = typeof source === 'string' ? await buffer(request).catch(() => {}) : undefined
    if (body) exchange.body = String(body)
    const pass = async () => {
      if (typeof source === 'function') source(request, response)
      else await forward(source, request, body, response).catch(() => response.destroy())
      await over
    }

    const route = this.routes.find(
      ({ test, times }) => times > 0 && ('test' in test ? test.test(url.href) : test(url)),
    )
    if (!route) return pass()
    route.times--
    return route.handle({
      continue: pass,
      // Browsers would send the request again if the connection merely closed.
      abort: () =>
        response.socket?.end('HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\n?\r\n'),
      fulfill({ status = 200, json, body = JSON.stringify(json), contentType }) {
        response.writeHead(status, { 'content-type': contentType ?? 'application/json' }).end(body)
      },
    })
  }
}

async function forward(
  origin: string,
  request: IncomingMessage,
  body: Buffer | void,
  response: ServerResponse,
): Promise<void> {
  const { method, headers, url: path } = request
  const outgoing = send(origin, { method, headers, path, agent: false }).end(body)
  outgoing.on('error', () => response.destroy())
  response.on('close', () => outgoing.destroy())
  const [answer] = (await once(outgoing, 'response')) as [IncomingMessage]
  if (answer.headers['content-type']?.startsWith('text/html')) {
    const html = withPrelude(String(await buffer(answer)))
    delete answer.headers['content-length']
    response.writeHead(answer.statusCode!, answer.headers).end(html)
  } else {
    response.writeHead(answer.statusCode!, answer.headers).flushHeaders()
    answer.on('error', () => response.destroy()).pipe(response)
  }
}
