import { copyOf, sizeOf } from '../bytes.js'
import type { Connection } from './connection.js'
import type { SocketData, SocketOptions } from './types.js'

/** The messages that wait for a socket to open, and the limits on all that waits. */
export interface Outbox {
  length(): number
  /** Sends the message if it can, and says whether it did. Throws a `RangeError` past a limit. */
  trySend(data: SocketData, connection: Connection | undefined): boolean
  /** Queues a message that `trySend` did not send. Throws a `RangeError` if the queue is full. */
  add(data: SocketData): void
  /** Sends as many messages as the connection takes, in order. */
  flush(connection: Connection | undefined): void
  /** Empties the queue, and gives what was in it. */
  takeAll(): SocketData[]
}

/** Each buffered message costs the platform a few hundred bytes, however short it is. */
const maxBufferedMessages = 250_000

/** As with a real WebSocket, the caller may reuse its buffer as soon as `send` returns. */
function snapshotOf(data: SocketData): SocketData {
  if (ArrayBuffer.isView(data)) return copyOf(data)
  return typeof data === 'object' && 'byteLength' in data ? data.slice(0) : data
}

export function outbox({ maxQueued = 1000, maxBufferedBytes = 67_108_864 }: SocketOptions): Outbox {
  const queue: { readonly data: SocketData; readonly size: number }[] = []
  let queuedBytes = 0

  function take(count: number): SocketData[] {
    const taken = queue.splice(0, count)
    for (const { size } of taken) queuedBytes -= size
    return taken.map(({ data }) => data)
  }

  return {
    length: () => queue.length,
    trySend(data, connection) {
      const size = sizeOf(data)
      const { bytes = 0, messages = 0 } = connection?.buffered() ?? {}
      if (queuedBytes + bytes + size > maxBufferedBytes) {
        const limit = `${maxBufferedBytes} unsent bytes (maxBufferedBytes)`
        throw new RangeError(`webSocket cannot hold over ${limit}`)
      }
      if (messages >= maxBufferedMessages) {
        throw new RangeError(`webSocket cannot hold over ${maxBufferedMessages} unsent messages`)
      }
      return queue.length === 0 && !!connection?.trySend(data, size)
    },
    add(data) {
      if (queue.length >= maxQueued) {
        throw new RangeError(`webSocket cannot queue over ${maxQueued} messages (maxQueued)`)
      }
      const size = sizeOf(data)
      queue.push({ data: snapshotOf(data), size })
      queuedBytes += size
    },
    flush(connection) {
      const firstUnsent = queue.findIndex(({ data, size }) => !connection?.trySend(data, size))
      take(firstUnsent < 0 ? queue.length : firstUnsent)
    },
    takeAll: () => take(queue.length),
  }
}
