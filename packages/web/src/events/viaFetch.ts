import { currentClock } from '@pikelet/core/extend'
import { after } from '../after.js'
import { backoff, leastUptime } from '../backoff.js'
import type { WebServiceError } from '../error.js'
import { checkedInit } from '../http/init.js'
import { retryAfter } from '../retryAfter.js'
import { connection, type Ending } from './connection.js'
import { failure, operator } from './failure.js'
import type { Block } from './parser.js'
import type { EventsListener, EventsSource, ServerEventsOptions } from './types.js'

const isCutOff = ({ kind }: WebServiceError): boolean => kind === 'network' || kind === 'timeout'

/** Whether a header can carry an id. It cannot carry a control character. */
export const isSendableId = (id: string): boolean => !/[^\t -~\x80-\uffff]/.test(id)

/** The standard sends an id as UTF-8, and `fetch` takes a header as a character for each byte. */
const asHeader = (id: string): string =>
  Array.from(new TextEncoder().encode(id), (byte) => String.fromCharCode(byte)).join('')

/** Events read through `fetch`. It reconnects and resumes as the HTML standard has `EventSource` do. */
export function viaFetch(
  url: string | URL,
  address: string,
  options: ServerEventsOptions,
): EventsSource {
  const { withCredentials, minDelay = 1000, maxDelay, isRetryable = isCutOff } = options
  const init = checkedInit(operator, address, { accept: 'text/event-stream' }, options.headers, {
    method: 'GET',
    credentials: withCredentials ? 'include' : 'same-origin',
    cache: 'no-store',
  })

  return (listener: EventsListener) => {
    const delays = backoff(minDelay, maxDelay)
    let lastId = options.lastEventId ?? new Headers(init.headers).get('last-event-id') ?? ''
    /** The wait that the server asked for in a `retry` field. */
    let serverDelay: number | undefined
    let startedAt = 0
    let isStopped = false
    /** Ends the connection, or the wait for the next one. */
    let stop: () => void

    function request(signal: AbortSignal): Promise<Response> {
      const headers = new Headers(init.headers)
      if (lastId === '') headers.delete('last-event-id')
      else headers.set('last-event-id', asHeader(lastId))
      return fetch(address, { ...init, headers, signal })
    }

    function block({ id = lastId, event, data }: Block): void {
      lastId = id
      if (data === undefined) return
      delays.reset(serverDelay)
      try {
        listener.event({ event, data, id })
      } catch (error) {
        // An observer threw. That must not pass for a broken connection, or lose the next events.
        queueMicrotask(() => {
          throw error
        })
      }
    }

    function retry(ms: number): void {
      if (ms !== serverDelay) delays.reset((serverDelay = ms))
    }

    function ended(ending: Ending): void {
      if (ending === 'no content') return listener.end()
      const error = ending === 'finished' ? undefined : ending
      let shouldRetry: boolean
      try {
        shouldRetry = !error || isRetryable(error)
      } catch (thrown) {
        return listener.end(thrown)
      }
      if (isStopped) return
      if (!shouldRetry) return listener.end(error)
      if (!isSendableId(lastId)) {
        return listener.end(
          failure(url, 'parse', 'its last id has a control character, so it cannot resume'),
        )
      }
      if (currentClock().now() - startedAt >= leastUptime) delays.reset(serverDelay)
      stop = after(Math.max(delays.next(), serverDelay ?? 0, retryAfter(error?.headers)), connect)
    }

    function connect(): void {
      startedAt = currentClock().now()
      stop = connection(url, request, options, { block, retry, ended })
    }

    connect()
    return () => {
      isStopped = true
      stop()
    }
  }
}
