import { currentClock } from '@pikelet/core/extend'
import { after } from '../after.js'
import { backoff, defaultConnectTimeout, leastUptime } from '../backoff.js'
import { reasonOf } from '../error.js'
import { connection, normalClosure, type Close, type Connection } from './connection.js'
import type { SocketOptions, SocketStatus, WebSocketLike } from './types.js'

/** A link to a server that outlasts any one WebSocket. */
export interface Link {
  status(): SocketStatus
  /** There is none between attempts. */
  connection(): Connection | undefined
  close(): void
}

/** None of these is called before `reconnecting` returns, and only `lost` is called after `close`. */
export interface LinkListener {
  message(data: unknown): void
  statusChanged(): void
  lost(bytes: number): void
  /** There is no problem if the server closed normally. */
  gaveUp(problem: string | undefined, cause: unknown): void
}

export function reconnecting(
  createSocket: () => WebSocketLike,
  options: SocketOptions,
  listener: LinkListener,
): Link {
  const { minDelay = 250, maxDelay, connectTimeout = defaultConnectTimeout } = options
  const { isRetryable = () => true } = options
  const { message, lost } = listener
  const delays = backoff(minDelay, maxDelay)
  let current: Connection | undefined
  let isReleased = false
  let status: SocketStatus = 'closed'
  /** When `status` last changed. */
  let since = 0
  /** Stops the wait for a handshake, or for the next attempt. */
  let stopTimer: (() => void) | undefined

  const elapsed = (): number => currentClock().now() - since

  function enter(next: SocketStatus): void {
    stopTimer?.()
    status = next
    since = currentClock().now()
  }

  function connect(): void {
    try {
      current = connection(createSocket(), { opened, message, closed, lost })
      enter('connecting')
    } catch (cause) {
      stopTimer = after(0, () => listener.gaveUp(reasonOf(cause), cause))
    }
  }

  function limitHandshake(): void {
    if (status !== 'connecting') return
    stopTimer?.()
    const left = Math.max(0, connectTimeout - elapsed())
    stopTimer = after(left, () => current?.fail(`no answer within ${connectTimeout} ms`))
  }

  function opened(): void {
    enter('open')
    listener.statusChanged()
  }

  function closed(close: Close): void {
    if (status === 'open' && elapsed() >= leastUptime) delays.reset()
    current = undefined
    enter('closed')
    let shouldRetry: boolean
    try {
      shouldRetry = isRetryable(close)
    } catch (cause) {
      return listener.gaveUp(`isRetryable threw: ${reasonOf(cause)}`, cause)
    }
    if (isReleased) return
    if (shouldRetry) return retryLater()
    const { code, reason } = close
    listener.gaveUp(
      code === normalClosure ? undefined : `closed with ${code} ${reason}`.trim(),
      close,
    )
  }

  function retryLater(): void {
    stopTimer = after(delays.next(), () => {
      connect()
      // If each timer set the next at once, a virtual clock that runs all timers would never stop.
      void Promise.resolve().then(limitHandshake)
      listener.statusChanged()
    })
    listener.statusChanged()
  }

  connect()
  limitHandshake()
  return {
    status: () => status,
    connection: () => current,
    close() {
      const last = current
      isReleased = true
      current = undefined
      enter('closed')
      last?.close()
    },
  }
}
