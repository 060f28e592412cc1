import type { Behavior, EventStream } from '@pikelet/core'

/**
 * A socket is `closed` while nothing uses it, between attempts to connect, and once it has given up.
 *
 * @category Live data
 */
export type SocketStatus = 'connecting' | 'open' | 'closed'

/**
 * What a socket can send.
 *
 * @category Live data
 */
export type SocketData = string | ArrayBuffer | ArrayBufferView<ArrayBuffer> | Blob

/**
 * The result of {@link webSocket}.
 *
 * @category Live data
 */
export interface Socket<Message = string> {
  readonly messages: EventStream<Message>
  readonly status: Behavior<SocketStatus>
  /**
   * Sends a message now, or queues it until the socket is open. Throws a `RangeError` past
   * `maxQueued` or `maxBufferedBytes`, and a `WebServiceError` if the socket will never open again.
   */
  readonly send: (data: SocketData) => void
}

/**
 * The settings of {@link webSocket}.
 *
 * @category Live data
 */
export interface SocketOptions {
  readonly protocols?: string | readonly string[]
  /** Lets binary messages through, as `ArrayBuffer`s. Otherwise each is a `parse` error. */
  readonly binary?: boolean
  /** How many messages may wait for the socket to open. The default is 1,000. */
  readonly maxQueued?: number
  /** How many bytes may wait, in the queue or for a slow server. The default is 64 MiB. */
  readonly maxBufferedBytes?: number
  /** Milliseconds to wait for the handshake before trying again. The default is 10,000. */
  readonly connectTimeout?: number
  /** Milliseconds before the first new attempt, doubled after each failure. The default is 250. */
  readonly minDelay?: number
  /** The cap on that delay. The default is 10,000. */
  readonly maxDelay?: number
  /** Whether to connect again after this close. The default is always. */
  readonly isRetryable?: (close: { readonly code: number; readonly reason: string }) => boolean
  /** The constructor to use in place of the global one, such as that of the ws package. */
  readonly WebSocket?: new (url: string, protocols: string[]) => WebSocketLike
}

/**
 * The part of the standard `WebSocket` that {@link webSocket} uses.
 *
 * @category Live data
 */
export interface WebSocketLike {
  binaryType: string
  readonly readyState: number
  readonly bufferedAmount?: number
  addEventListener(name: 'open' | 'error', listener: () => void): void
  addEventListener(name: 'message', listener: (event: { data: unknown }) => void): void
  addEventListener(name: 'close', listener: (event: { code: number; reason: string }) => void): void
  send(data: SocketData): void
  close(code: number): void
}
