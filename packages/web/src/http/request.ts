import type { Varying } from '@pikelet/core'
import type { Either } from 'fp-ts/lib/Either.js'
import type { StandardSchema } from './schema.js'

/**
 * A request to a web service. Only `url` is required. Write `satisfies WebRequest` rather than an
 * annotation, so that the type of the response can follow from `schema`, `response` and `decode`.
 *
 * @category Requests
 */
export type WebRequest = WebRequestOptions &
  (
    | { readonly response?: 'plain'; readonly decode?: Decoder<string> }
    | { readonly response: 'json'; readonly decode?: Decoder<unknown> }
    | { readonly response: 'xml'; readonly decode?: Decoder<Document> }
  )

/**
 * Checks a parsed body and gives it a type, as the `decode` of an io-ts codec does. A `Left` becomes
 * the `cause` of a `decode` error.
 *
 * @category Requests
 */
export type Decoder<Body, A = unknown> = (body: Body) => Either<unknown, A>

/**
 * What a {@link WebRequest} has besides `response` and `decode`.
 *
 * @category Requests
 */
export interface WebRequestOptions {
  readonly url: string | URL
  /**
   * `get`, the default, adds `fields` to the URL's query. `post` sends them as JSON and `rest` as a
   * form. `rawPost` sends `body` as it is, and is implied by a `body` with a `method`.
   */
  readonly request?: 'get' | 'post' | 'rest' | 'rawPost'
  /** In a query or a form, an array repeats its name, and `null` and `undefined` are left out. */
  readonly fields?: object
  /** Text, bytes, a `Blob` or a form, sent as it is. It needs a `method`, or `rawPost`. */
  readonly body?: XMLHttpRequestBodyInit
  /**
   * A schema of zod, valibot, ArkType or any other Standard Schema library. It checks the body and
   * gives the response its type. The body is read as JSON unless `response` says otherwise.
   */
  readonly schema?: StandardSchema
  /** `false` makes later requests of the same stream wait until this one is over. */
  readonly async?: boolean
  /** Replaces the `GET` or `POST` that `request` implies. */
  readonly method?: string
  /** A header whose value is `undefined` is left out. */
  readonly headers?: Readonly<Record<string, string | undefined>>
  /** Whether cookies go with the request, as for `fetch`. */
  readonly credentials?: 'omit' | 'same-origin' | 'include'
  /** Milliseconds from sending to the last byte of the body. There is no limit by default. */
  readonly timeout?: Varying<number>
  /** The longest body to accept, after decompression. The default is 256 MiB. */
  readonly maxBytes?: number
}

/**
 * A {@link WebRequest} as TypeScript infers it from a function in a `pipe`, where `'json'` has
 * become `string`. Such words are checked when the request arrives.
 *
 * @category Requests
 */
export interface InferredRequest extends Omit<WebRequestOptions, 'request' | 'credentials'> {
  readonly request?: WebRequest['request'] | (string & {})
  readonly response?: WebRequest['response'] | (string & {})
  readonly credentials?: WebRequest['credentials'] | (string & {})
  readonly decode?: Decoder<never>
}

/**
 * The type of the response to a request: what its `schema` or `decode` gives. Without them it is
 * `string` for `plain`, `Document` for `xml`, and `unknown` for `json` or a format that the compiler
 * cannot see.
 *
 * @category Requests
 */
export type ResponseTo<R> = R extends { readonly schema: StandardSchema<infer A> }
  ? A
  : R extends { readonly decode: Decoder<never, infer A> }
    ? A
    : R extends {
          readonly url: unknown
          readonly schema?: undefined
          readonly decode?: undefined
          readonly response?: 'plain'
        }
      ? string
      : R extends {
            readonly schema?: undefined
            readonly decode?: undefined
            readonly response: 'xml'
          }
        ? Document
        : unknown

/**
 * A response with its status and headers, as {@link responseE} gives it.
 *
 * @category Requests
 */
export interface WebResponse<A> {
  readonly status: number
  readonly headers: Headers
  readonly body: A
}
