import { contentTypeOf } from '../contentType.js'
import { decodeText, encodingsOf, isUnmarkedWideText } from './encoding.js'
import { failure, type Exchange } from './exchange.js'
import { readBytes } from './readBytes.js'

const advice = 'The server must declare the charset it uses'

/** Reads the body as text. Bytes whose encoding is in doubt are a `parse` error. */
export async function readText(exchange: Exchange, response: Response): Promise<string> {
  const bytes = await readBytes(exchange, response)
  const encodings = encodingsOf(bytes, contentTypeOf(response.headers), exchange.format)
  const label = encodings.at(-1)!

  function refuse(problem: string, details?: { cause: unknown }): never {
    exchange.body = new TextDecoder().decode(bytes)
    throw failure(exchange, 'parse', problem, details)
  }

  if (isUnmarkedWideText(bytes, label)) {
    refuse(`sent what looks like UTF-16 or UTF-32 with no byte-order mark. ${advice}`)
  }
  let cause: unknown
  for (const encoding of encodings) {
    try {
      return decodeText(bytes, encoding)
    } catch (error) {
      cause = error
    }
  }
  return (cause as Error).name === 'RangeError'
    ? refuse(`sent text in ${label}, which cannot be read here`, { cause })
    : refuse(`sent bytes that are not ${label}. ${advice}`, { cause })
}
