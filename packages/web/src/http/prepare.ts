import { wrongArgument } from '@pikelet/core/extend'
import { reasonOf } from '../error.js'
import {
  aBoolean,
  aDuration,
  aFunction,
  anAmount,
  aText,
  aUrl,
  checkSetting,
  checkSettings,
  classOf,
  isRecord,
  oneOf,
  someData,
} from '../settings.js'
import { toForm, toJson, withQuery } from './fields.js'
import type { WebRequest } from './request.js'
import { aSchema } from './schema.js'

export type Format = NonNullable<WebRequest['response']>

/** A request that has been checked and encoded for `fetch`. */
export interface Prepared {
  readonly operator: string
  readonly request: WebRequest
  readonly format: Format
  readonly url: string
  readonly init: RequestInit & { readonly method: string; readonly headers: [string, string][] }
}

const isBody = (body: unknown): boolean =>
  someData[1](body) || ['FormData', 'URLSearchParams'].includes(classOf(body))

/** How the request's `fields` or `body` are sent. */
export const encodingOf = ({
  request,
  method,
  body,
}: WebRequest): NonNullable<WebRequest['request']> =>
  request ?? (method !== undefined && body !== undefined ? 'rawPost' : 'get')

const formatOf = ({ response, schema }: WebRequest): Format =>
  response ?? (schema ? 'json' : 'plain')

function checkRequest(operator: string, request: unknown): asserts request is WebRequest {
  checkSettings(operator, 'a request such as { url }', request, {
    url: aUrl,
    request: oneOf('get', 'post', 'rest', 'rawPost'),
    response: oneOf('plain', 'json', 'xml'),
    fields: ['an object', (fields) => typeof fields === 'object'],
    body: ['a string, bytes, a Blob or a form', isBody],
    async: aBoolean,
    method: aText,
    headers: ['a plain object', isRecord],
    credentials: oneOf('omit', 'same-origin', 'include'),
    timeout: aDuration,
    maxBytes: anAmount,
    schema: aSchema,
    decode: aFunction,
  })
  const { url, fields, body, schema, decode } = request as WebRequest
  const encoding = encodingOf(request as WebRequest)
  checkSetting(operator, 'url', aUrl, url)
  if (encoding === 'rawPost' && fields !== undefined) {
    throw new TypeError(`${operator} got fields in a rawPost request, which sends only its body`)
  }
  if (encoding !== 'rawPost' && body !== undefined) {
    const advice = "Add request: 'rawPost', or give a method and no request"
    throw new TypeError(`${operator} got a body in a ${encoding} request. ${advice}`)
  }
  if (schema && decode) throw new TypeError(`${operator} takes a schema or decode, but got both`)
}

function encode(
  operator: string,
  request: WebRequest,
): { query?: string; body?: BodyInit; type?: string } {
  const { fields, body } = request
  switch (encodingOf(request)) {
    case 'get':
      return { query: toForm(operator, fields) }
    case 'post':
      return { body: toJson(operator, fields), type: 'application/json' }
    case 'rest':
      return { body: toForm(operator, fields), type: 'application/x-www-form-urlencoded' }
    case 'rawPost':
      return { body }
  }
}

function headersOf(operator: string, request: WebRequest, type?: string): [string, string][] {
  const headers = new Map<string, string>()
  if (type) headers.set('content-type', type)
  if (formatOf(request) === 'json') headers.set('accept', 'application/json, */*;q=0.1')
  if (formatOf(request) === 'xml') headers.set('accept', 'application/xml, text/xml, */*;q=0.1')
  for (const [name, value] of Object.entries(request.headers ?? {})) {
    if (value === undefined) continue
    // HTTP cannot carry other characters, and a line break would start another header.
    if (typeof value !== 'string' || /[^\t\x20-\x7e\xa0-\xff]/.test(value)) {
      const expected = `the header "${name}" to be one line of Latin-1 text`
      // The text may be a secret, so it stays out of the message.
      throw typeof value === 'string'
        ? new TypeError(`${operator} expected ${expected}. Encode it, as with encodeURIComponent`)
        : wrongArgument(operator, expected, value)
    }
    headers.set(name.toLowerCase(), value)
  }
  return [...headers]
}

/** Learns now what `fetch` would refuse later, when it would look like a network failure. */
function rehearse(operator: string, url: string, init: RequestInit): Request {
  try {
    return new Request(url, init)
  } catch (cause) {
    const reason =
      typeof location === 'undefined' && !URL.canParse(url)
        ? 'outside a page, the url must be a valid absolute one'
        : reasonOf(cause)
    throw new TypeError(`${operator} cannot send ${init.method} ${url}: ${reason}`, { cause })
  }
}

/** Throws a `TypeError` that names the operator if the request is malformed. */
export function prepare(
  operator: string,
  request: unknown,
  defaultCredentials: RequestCredentials = 'same-origin',
): Prepared {
  checkRequest(operator, request)
  const { query, body, type } = encode(operator, request)
  const url = withQuery(String(request.url), query ?? '')
  const headers = headersOf(operator, request, type)
  const init = {
    method: request.method?.toUpperCase() ?? (query === undefined ? 'POST' : 'GET'),
    credentials: request.credentials ?? defaultCredentials,
    headers,
    body,
  }
  // Browsers drop headers such as Cookie without a word.
  const kept = rehearse(operator, url, init).headers
  const dropped = headers.find(([name]) => !kept.has(name))
  if (dropped)
    throw new TypeError(`${operator} may not set the header "${dropped[0]}" in a browser`)
  return { operator, request, format: formatOf(request), url, init }
}
