import { reasonOf } from '../error.js'
import { failure, operator } from './failure.js'
import type { EventsSource, ServerEventsOptions } from './types.js'

const closed = 2

/** Events from the `EventSource` constructor in the options, which reconnects by itself. */
export function viaEventSource(
  url: string | URL,
  address: string,
  options: ServerEventsOptions,
): EventsSource {
  const { EventSource, event = 'message', withCredentials, ...others } = options
  const [unusable] = Object.entries(others).find(([, value]) => value !== undefined) ?? []
  if (unusable) {
    throw new TypeError(
      `${operator} cannot apply ${unusable} to an EventSource. Leave out one of the two`,
    )
  }

  return (listener) => {
    const source = new EventSource!(address, { withCredentials })
    for (const name of new Set([event].flat())) {
      source.addEventListener(name, ({ data, lastEventId: id }) => {
        // A server may name an event `error` or `open`. The connection's own have no data.
        if (data !== undefined) listener.event({ event: name, data, id })
      })
    }
    source.addEventListener('error', (cause) => {
      if (source.readyState !== closed) return
      const reason = 'message' in cause ? reasonOf(cause) : 'it refused, or is no event stream'
      listener.end(failure(url, 'network', reason, { cause }))
    })
    return () => source.close()
  }
}
