import { fromBinderE, type EventStream } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { isOrdinaryObject } from '../../../internal/src/isOrdinaryObject.js'
import { absoluteUrl } from '../absoluteUrl.js'
import { conclude } from '../outcome.js'
import {
  aBoolean,
  aFunction,
  anAmount,
  aUrl,
  checkSetting,
  checkSettings,
  someNames,
} from '../settings.js'
import { operator } from './failure.js'
import type { ServerEvent, ServerEventsOptions } from './types.js'
import { viaEventSource } from './viaEventSource.js'
import { isSendableId, viaFetch } from './viaFetch.js'

function checkArguments(url: unknown, options: unknown): void {
  checkSetting(operator, 'url', aUrl, url)
  checkSettings(operator, 'an object of options', options, {
    event: someNames,
    withCredentials: aBoolean,
    headers: ['a plain object', isOrdinaryObject],
    lastEventId: ['one line of text', (id) => typeof id === 'string' && isSendableId(id)],
    maxBytes: anAmount,
    connectTimeout: anAmount,
    idleTimeout: anAmount,
    minDelay: anAmount,
    maxDelay: anAmount,
    isRetryable: aFunction,
    EventSource: aFunction,
  })
}

/**
 * A stream of the text of each server-sent event. With an array for `event`, it fires a
 * {@link ServerEvent} instead, so that one connection can carry several kinds.
 *
 * It is connected while something observes it. When the connection breaks, it connects again and
 * asks the server to resume after the last `id`. The status 204 ends the stream. Any other status
 * but 200 is a `status` error, and then the end, unless `isRetryable` says to try again.
 *
 * @example
 * const price = pipe(serverEventsE('/prices', { event: 'tick' }), mapE(Number), startsWith(0))
 * @category Live data
 */
export function serverEventsE(
  url: string | URL,
  options?: ServerEventsOptions & { readonly event?: string },
): EventStream<string>
export function serverEventsE<Name extends string>(
  url: string | URL,
  options: Omit<ServerEventsOptions, 'event'> & { readonly event: readonly Name[] },
): EventStream<ServerEvent<Name>>
export function serverEventsE(
  url: string | URL,
  options: ServerEventsOptions = {},
): EventStream<unknown> {
  checkArguments(url, options)
  const { event: wanted = 'message' } = options
  const names = new Set([wanted].flat())
  const address = absoluteUrl(operator, url, ['http:', 'https:'])
  const connect = (options.EventSource ? viaEventSource : viaFetch)(url, address, options)

  const events = fromBinderE((sink) =>
    connect({
      event(event) {
        if (names.has(event.event)) sink.next(typeof wanted === 'string' ? event.data : event)
      },
      end: (error) => (error === undefined ? sink.end() : conclude(sink, { error })),
    }),
  )
  return describedAs(operator, [url], events)
}
