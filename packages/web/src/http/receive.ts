import { after } from '../after.js'
import { reasonOf } from '../error.js'
import { failure, networkFailure, statusFailure, type Exchange } from './exchange.js'
import { parse } from './parse.js'
import { readBytes } from './readBytes.js'
import type { WebResponse } from './request.js'
import { decodeText, encodingOf } from './text.js'
import { validate } from './validate.js'

/** How many milliseconds a `status` error waits for the body that explains it. */
const errorBodyTimeout = 10_000

async function readText(exchange: Exchange, response: Response): Promise<string> {
  const bytes = await readBytes(exchange, response)
  const encoding = encodingOf(bytes, response.headers.get('content-type'))
  try {
    return decodeText(bytes, encoding)
  } catch (cause) {
    exchange.body = new TextDecoder().decode(bytes)
    const problem =
      (cause as Error).name === 'RangeError'
        ? `sent text in ${encoding}, which cannot be read here`
        : `sent bytes that are not ${encoding}. The server must declare the charset it uses`
    throw failure(exchange, 'parse', problem, { cause })
  }
}

/** Keeps the body of a failed response if it can. The status matters more than any trouble here. */
function readErrorBody(exchange: Exchange, response: Response, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    // Every exchange ends in an abort, whatever its outcome.
    if (!signal.aborted) signal.addEventListener('abort', after(errorBodyTimeout, resolve))
    readText(exchange, response)
      .then((text) => void (exchange.body = text))
      .then(resolve, () => resolve())
  })
}

function parseBody(exchange: Exchange, text: string): unknown {
  try {
    return parse(text, exchange.format)
  } catch (cause) {
    const problem = `could not be read as ${exchange.format.toUpperCase()}: ${reasonOf(cause)}`
    throw failure(exchange, 'parse', problem, { cause })
  }
}

/** Fetches, reads, parses and validates. It rejects only with a `WebServiceError`. */
export async function receive(
  exchange: Exchange,
  signal: AbortSignal,
): Promise<WebResponse<unknown>> {
  const { url, init } = exchange
  const response = await fetch(url, { ...init, signal }).catch(networkFailure(exchange))
  exchange.response = response
  if (!response.ok) {
    await readErrorBody(exchange, response, signal)
    throw statusFailure(exchange, response)
  }
  exchange.body = await readText(exchange, response)
  const body = await validate(exchange, parseBody(exchange, exchange.body))
  return { status: response.status, headers: response.headers, body }
}
