import { after } from '../after.js'
import type { SocketData, WebSocketLike } from './types.js'

export interface Close {
  readonly code: number
  readonly reason: string
}

/** One WebSocket, with the differences between platforms evened out. */
export interface Connection {
  /** Says whether it was sent. A WebSocket that is closing would discard it without a word. */
  trySend(data: SocketData, size: number): boolean
  /** What has been sent but has not yet left for the network. */
  buffered(): { readonly bytes: number; readonly messages: number }
  /** Hangs up now, and tells the listener that the connection failed. */
  fail(reason: string): void
  /** Hangs up once what was sent has left. After this, only `lost` may be called. */
  close(): void
}

export interface ConnectionListener {
  opened(): void
  message(data: unknown): void
  closed(close: Close): void
  /** The connection ended before this many bytes had left. */
  lost(bytes: number): void
}

const open = 1
export const normalClosure = 1000
const abnormalClosure = 1006
/** A WebSocket has no event for an empty buffer, so it is checked at this interval. */
export const pollInterval = 20
/** How long `close` waits for the buffer to empty before it leaves the rest to the platform. */
const maxLinger = 10_000

export function connection(socket: WebSocketLike, listener: ConnectionListener): Connection {
  let isListening = true
  let hasEnded = false
  let stopLingering: (() => void) | undefined
  let sentBytes = 0
  /** For each message that may still be buffered, from `oldest` on, `sentBytes` just after it. */
  let ends: number[] = []
  let oldest = 0

  const isLive = (): boolean => isListening && !hasEnded
  const bufferedBytes = (): number => socket.bufferedAmount ?? 0

  function end({ code, reason }: Close): void {
    if (hasEnded) return
    hasEnded = true
    stopLingering?.()
    // The ws package counts its own frames too, such as the one that closes.
    const lost = code === abnormalClosure ? Math.min(bufferedBytes(), sentBytes) : 0
    try {
      if (lost > 0) listener.lost(lost)
    } finally {
      if (isListening) listener.closed({ code, reason })
    }
  }

  function fail(reason: string): void {
    if (hasEnded) return
    try {
      end({ code: abnormalClosure, reason })
    } finally {
      socket.close(normalClosure)
    }
  }

  // WebKit and Node drop a Blob that they are still reading, and all that follows it, on `close`.
  function closeWhenEmpty(waited: number): void {
    if (socket.readyState === open && bufferedBytes() > 0 && waited < maxLinger) {
      stopLingering = after(pollInterval, () => closeWhenEmpty(waited + pollInterval))
    } else {
      socket.close(normalClosure)
    }
  }

  socket.binaryType = 'arraybuffer'
  socket.addEventListener('open', () => isLive() && listener.opened())
  socket.addEventListener('message', ({ data }) => isLive() && listener.message(data))
  socket.addEventListener('close', end)
  // Node 22 after a refusal, and Chromium under a content security policy, fire no `close`.
  socket.addEventListener('error', () => fail(''))

  return {
    trySend(data, size) {
      if (socket.readyState !== open) return false
      socket.send(data)
      ends.push((sentBytes += size))
      return true
    },
    buffered() {
      const bytes = bufferedBytes()
      while (oldest < ends.length && ends[oldest]! <= sentBytes - bytes) oldest++
      if (oldest > ends.length / 2) [ends, oldest] = [ends.slice(oldest), 0]
      return { bytes, messages: ends.length - oldest }
    },
    fail,
    close() {
      isListening = false
      closeWhenEmpty(0)
    },
  }
}
