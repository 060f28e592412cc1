import { isOrdinaryObject } from '../../../internal/src/isOrdinaryObject.js'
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
  oneOf,
  someData,
} from '../settings.js'
import { toForm, withQuery } from './fields.js'
import { checkedInit, type Init } from './init.js'
import { toJson } from './json.js'
import type { WebRequest } from './request.js'
import { aSchema } from './schema.js'

export type Format = NonNullable<WebRequest['response']>

/** A request that has been checked and encoded for `fetch`. */
export interface Prepared {
  readonly operator: string
  readonly request: WebRequest
  readonly format: Format
  readonly url: string
  readonly init: Init
}

const isBody = (body: unknown): boolean =>
  someData[1](body) || ['FormData', 'URLSearchParams'].includes(classOf(body))

/** How the request's `fields` or `body` are sent. */
export const requestKindOf = ({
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
    headers: ['a plain object', isOrdinaryObject],
    credentials: oneOf('omit', 'same-origin', 'include'),
    timeout: aDuration,
    maxBytes: anAmount,
    schema: aSchema,
    decode: aFunction,
  })
  const { url, fields, body, schema, decode } = request as WebRequest
  const encoding = requestKindOf(request as WebRequest)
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
  switch (requestKindOf(request)) {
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

const acceptedTypes = {
  plain: undefined,
  json: 'application/json, */*;q=0.1',
  xml: 'application/xml, text/xml, */*;q=0.1',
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
  const format = formatOf(request)
  const defaultHeaders = { 'content-type': type, accept: acceptedTypes[format] }
  const init = checkedInit(operator, url, defaultHeaders, request.headers, {
    method: request.method?.toUpperCase() ?? (query === undefined ? 'POST' : 'GET'),
    credentials: request.credentials ?? defaultCredentials,
    body,
  })
  return { operator, request, format, url, init }
}
