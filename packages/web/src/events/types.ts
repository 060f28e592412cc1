import type { WebServiceError } from '../error.js'

/**
 * The settings of {@link serverEventsE}.
 *
 * @category Live data
 */
export interface ServerEventsOptions {
  /** The name of the events to hear, or several names. Unnamed events are called `message`. */
  readonly event?: string | readonly string[]
  /** Whether cookies go to another origin. */
  readonly withCredentials?: boolean
  /** Headers to send with each connection, as for a request. */
  readonly headers?: Readonly<Record<string, string | undefined>>
  /** The `id` of the last event that you already have, so that the server can resume after it. */
  readonly lastEventId?: string
  /** The longest event to accept. The default is 16 MiB. */
  readonly maxBytes?: number
  /** Milliseconds to wait for the server's headers before trying again. The default is 10,000. */
  readonly connectTimeout?: number
  /** Milliseconds of silence after which to connect again. There is no limit by default. */
  readonly idleTimeout?: number
  /**
   * Milliseconds before the first new attempt, doubled after each failure. The default is 1,000.
   * The server's `retry` field replaces it.
   */
  readonly minDelay?: number
  /** The cap on that delay. The default is 10,000. */
  readonly maxDelay?: number
  /**
   * Whether to connect again after this failure. By default, only `network` and `timeout` failures
   * are retried. A `Retry-After` header is honoured.
   */
  readonly isRetryable?: (error: WebServiceError) => boolean
  /**
   * A constructor to use in place of `fetch`, such as the browser's `EventSource`. It does its own
   * reconnecting, so it goes with no other option but `event` and `withCredentials`.
   */
  readonly EventSource?: new (
    url: string,
    init: { withCredentials?: boolean },
  ) => {
    readonly readyState: number
    addEventListener(name: string, listener: (event: MessageEvent) => void): void
    close(): void
  }
}

/**
 * A server-sent event with its name, and the last `id` that the server set.
 *
 * @category Live data
 */
export interface ServerEvent<Name extends string = string> {
  readonly event: Name
  readonly data: string
  readonly id: string
}

/** Hears a source of events. Neither function is called once the source has been stopped. */
export interface EventsListener {
  event(event: ServerEvent): void
  /** There is no error if the server said that there is nothing more to come. */
  end(error?: unknown): void
}

/** Connects, and gives the function that disconnects. */
export type EventsSource = (listener: EventsListener) => () => void
