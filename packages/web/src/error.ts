import type { WebRequest } from './http/request.js'

/**
 * What went wrong with a web service.
 *
 * - `network`: no answer came, or the connection broke. Browsers report a CORS refusal this way.
 * - `status`: the answer's status is outside 200 to 299.
 * - `timeout`: the answer was not complete within `timeout`.
 * - `parse`: the body is not the text, JSON or XML that was asked for.
 * - `decode`: the request's `schema` or `decode` refused the body.
 * - `size`: the body, or one server event, is longer than its limit.
 *
 * @category Errors
 */
export type WebServiceErrorKind = 'network' | 'status' | 'timeout' | 'parse' | 'decode' | 'size'

/**
 * The failure of a web service. It arrives as an error event.
 *
 * @example
 * const isGone = (error: unknown) => error instanceof WebServiceError && error.status === 404
 * const request = { url: '/books/7' }
 * isGone(new WebServiceError('No such book', { kind: 'status', request, status: 404 })) // => true
 * @category Errors
 */
export class WebServiceError extends Error {
  override readonly name = 'WebServiceError'
  readonly kind: WebServiceErrorKind
  /** The request as you wrote it. For a socket or server events, just their `url`. */
  readonly request: WebRequest
  /** The HTTP status, if it arrived. */
  readonly status: number | undefined
  /** The headers of the response, if they arrived. */
  readonly headers: Headers | undefined
  /** The body as text, if all of it was read. */
  readonly body: string | undefined

  constructor(
    message: string,
    details: {
      readonly kind: WebServiceErrorKind
      readonly request: WebRequest
      readonly status?: number
      readonly headers?: Headers
      readonly body?: string
      /** The underlying error, the issues that `schema` found, or the `Left` value of `decode`. */
      readonly cause?: unknown
    },
  ) {
    super(message, 'cause' in details ? { cause: details.cause } : {})
    this.kind = details.kind
    this.request = details.request
    this.status = details.status
    this.headers = details.headers
    this.body = details.body
  }
}

/** The most telling message of something thrown. Node's `fetch` keeps it in the `cause`. */
export function reasonOf(thrown: unknown): string {
  const { message, cause } = Object(thrown) as { message?: string; cause?: { message?: string } }
  return cause?.message || message || String(thrown)
}
