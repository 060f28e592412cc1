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

function concat(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0))
  let offset = 0
  for (const part of parts) {
    whole.set(part, offset)
    offset += part.length
  }
  return whole
}

/** Reads the body, and stops with a `size` error as soon as it is known to pass `maxBytes`. */
export async function readBytes(exchange: Exchange, response: Response): Promise<Uint8Array> {
  const { maxBytes = defaultMaxBytes } = exchange.request
  const tooLong = (): WebServiceError =>
    failure(exchange, 'size', `sent over ${maxBytes} bytes (maxBytes)`)
  const reader = response.body?.getReader()
  if (reader && declaredLength(exchange, response) > maxBytes) throw tooLong()

  const blocks: Uint8Array[] = []
  const chunks: Uint8Array[] = []
  let length = 0
  while (reader) {
    const { done, value: chunk } = await reader.read().catch(networkFailure(exchange))
    if (done) break
    length += chunk.length
    if (length > maxBytes) throw tooLong()
    // Tiny chunks take many times the memory of their bytes, so they are joined along the way.
    if (chunks.push(chunk) === 512) blocks.push(concat(chunks.splice(0)))
  }
  return concat([...blocks, ...chunks])
}
