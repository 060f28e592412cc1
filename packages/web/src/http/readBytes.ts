import type { WebServiceError } from '../error.js'
import { failure, networkFailure, type Exchange } from './exchange.js'

const defaultMaxBytes = 268_435_456

/** The length of the body, if the headers tell it for certain. Otherwise 0. */
function declaredLength({ init }: Exchange, { headers, type }: Response): number {
  // The response to HEAD tells the length of a body that it does not have.
  if (init.method === 'HEAD') return 0
  // Content-Length counts compressed bytes, and another origin may hide that they are compressed.
  if (headers.has('content-encoding') || type === 'cors') return 0
  return Number(headers.get('content-length'))
}

/** Reads the body, and stops with a `size` error as soon as it is known to pass `maxBytes`. */
export async function readBytes(exchange: Exchange, response: Response): Promise<Uint8Array> {
  const { maxBytes = defaultMaxBytes } = exchange.request
  const tooLong = (): WebServiceError =>
    failure(exchange, 'size', `sent over ${maxBytes} bytes (maxBytes)`)
  const reader = response.body?.getReader()
  if (reader && declaredLength(exchange, response) > maxBytes) throw tooLong()

  // One growing buffer: a list of tiny chunks would take many times the memory of their bytes.
  let buffer = new Uint8Array(0)
  let length = 0
  while (reader) {
    const { done, value: chunk } = await reader.read().catch(networkFailure(exchange))
    if (done) break
    const needed = length + chunk.length
    if (needed > maxBytes) throw tooLong()
    if (needed > buffer.length) {
      const larger = new Uint8Array(Math.min(2 * needed, maxBytes))
      larger.set(buffer.subarray(0, length))
      buffer = larger
    }
    buffer.set(chunk, length)
    length = needed
  }
  return buffer.subarray(0, length)
}
