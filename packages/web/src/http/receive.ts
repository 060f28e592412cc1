import { after } from '../after.js'
import { failure, networkFailure, statusFailure, type Exchange } from './exchange.js'
import { readText } from './readText.js'
import type { WebResponse } from './request.js'
import { validate } from './validate.js'
import { emptyXml, parseXml } from './xml.js'

/** How many milliseconds a `status` error waits for the body that explains it. */
const errorBodyTimeout = 10_000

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

function parse({ format, init, response }: Exchange, text: string): unknown {
  switch (format) {
    case 'plain':
      return text
    case 'json':
      return text.trim() === '' ? undefined : JSON.parse(text)
    case 'xml': {
      const hasNoBody = init.method === 'HEAD' || [204, 205].includes(response!.status)
      return hasNoBody ? emptyXml() : parseXml(text)
    }
  }
}

function parseBody(exchange: Exchange, text: string): unknown {
  try {
    return parse(exchange, text)
  } catch (cause) {
    const problem = `could not be read as ${exchange.format.toUpperCase()}: ${(cause as Error).message}`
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
