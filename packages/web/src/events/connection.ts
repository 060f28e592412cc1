import { after } from '../after.js'
import { defaultConnectTimeout } from '../backoff.js'
import { contentTypeOf } from '../contentType.js'
import { reasonOf, type WebServiceError } from '../error.js'
import { failure } from './failure.js'
import { eventParser, type ParserListener } from './parser.js'
import type { ServerEventsOptions } from './types.js'

/** How a connection ended: in a failure, as the server finished its response, or with a 204. */
export type Ending = WebServiceError | 'finished' | 'no content'

export interface ConnectionListener extends ParserListener {
  ended(ending: Ending): void
}

const defaultMaxBytes = 16_777_216

/** Reads one response as an event stream, until it ends or the returned function hangs up. */
export function connection(
  url: string | URL,
  request: (signal: AbortSignal) => Promise<Response>,
  options: ServerEventsOptions,
  listener: ConnectionListener,
): () => void {
  const {
    maxBytes = defaultMaxBytes,
    connectTimeout = defaultConnectTimeout,
    idleTimeout = Infinity,
  } = options
  const controller = new AbortController()
  const { signal } = controller
  let stopTimer: (() => void) | undefined

  function expectWithin(ms: number): void {
    stopTimer?.()
    if (signal.aborted) return
    stopTimer = after(ms, () => finish(failure(url, 'timeout', `it sent nothing for ${ms} ms`)))
  }

  function hangUp(): void {
    stopTimer?.()
    controller.abort()
  }

  function finish(ending: Ending): void {
    if (signal.aborted) return
    hangUp()
    listener.ended(ending)
  }

  async function read(): Promise<Ending> {
    const { status, statusText, headers, body } = await request(signal)
    const details = { status, headers }
    if (status === 204) return 'no content'
    if (status !== 200)
      return failure(url, 'status', `it answered ${status} ${statusText}`.trim(), details)
    const { essence = 'no Content-Type' } = contentTypeOf(headers)
    if (essence !== 'text/event-stream') {
      return failure(url, 'parse', `it sent ${essence}, not text/event-stream`, details)
    }

    const feed = eventParser(maxBytes, {
      block: (block) => signal.aborted || listener.block(block),
      retry: listener.retry,
    })
    const reader = body!.getReader()
    for (;;) {
      expectWithin(idleTimeout)
      const { done, value } = await reader.read()
      if (done) return 'finished'
      if (!feed(value))
        return failure(
          url,
          'size',
          `it sent an event of over ${maxBytes} bytes (maxBytes)`,
          details,
        )
    }
  }

  expectWithin(connectTimeout)
  read().then(finish, (cause: unknown) =>
    finish(failure(url, 'network', reasonOf(cause), { cause })),
  )
  return hangUp
}
