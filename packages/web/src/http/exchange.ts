import { reasonOf, WebServiceError, type WebServiceErrorKind } from '../error.js'
import type { Prepared } from './prepare.js'

/** One request on its way, and what is known of its response so far. */
export interface Exchange extends Prepared {
  response?: Response
  body?: string
}

export function failure(
  { operator, init, request, response, body }: Exchange,
  kind: WebServiceErrorKind,
  problem: string,
  details?: { cause: unknown },
): WebServiceError {
  const message = `${operator}: ${init.method} ${request.url} ${problem}`
  const { status, headers } = response ?? {}
  return new WebServiceError(message, { kind, request, status, headers, body, ...details })
}

export const statusFailure = (
  exchange: Exchange,
  { status, statusText }: Response,
): WebServiceError => failure(exchange, 'status', `answered ${status} ${statusText}`.trim())

export const networkFailure =
  (exchange: Exchange) =>
  (cause: unknown): never => {
    throw failure(exchange, 'network', `failed: ${reasonOf(cause)}`, { cause })
  }
