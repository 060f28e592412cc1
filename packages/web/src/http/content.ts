import { isOrdinaryObject } from '../../../internal/src/isOrdinaryObject.js'
import { copyOf } from '../bytes.js'
import { classOf } from '../settings.js'
import { requestKindOf, type Prepared } from './prepare.js'

/** What a request sends, as a flat list that is easy to compare. The order of keys plays no part. */
export type Content = readonly unknown[]

function sortedQuery(query: string): string {
  const nameOf = (pair: string): string => pair.split('=', 1)[0]!
  return query
    .split('&')
    .sort((a, b) => compare(nameOf(a), nameOf(b)))
    .join('&')
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b)

const sortedEntries = <A>(entries: [string, A][]): [string, A][] =>
  [...entries].sort(([a], [b]) => compare(a, b))

const sortedJson = (json: string): string =>
  JSON.stringify(JSON.parse(json), (_, value: unknown) =>
    isOrdinaryObject(value) ? Object.fromEntries(sortedEntries(Object.entries(value))) : value,
  )

function bodyContent({ request, init: { body } }: Prepared): Content {
  if (requestKindOf(request) === 'post') return [sortedJson(body as string)]
  if (requestKindOf(request) === 'rest') return [sortedQuery(body as string)]
  const kind = classOf(body)
  // Bytes are copied, because their owner may change them and ask again.
  if (ArrayBuffer.isView(body) || kind === 'ArrayBuffer') return [copyOf(body as ArrayBuffer)]
  if (kind === 'FormData' || kind === 'URLSearchParams')
    return [kind, ...[...(body as FormData)].flat()]
  return [body]
}

export function contentOf(prepared: Prepared): Content {
  const { method, credentials, headers } = prepared.init
  const url = prepared.url.replace(/(?<=\?).*/s, sortedQuery)
  const head = JSON.stringify([method, url, credentials, prepared.format, sortedEntries(headers)])
  return [head, ...bodyContent(prepared)]
}

const isSamePart = (a: unknown, b: unknown): boolean =>
  a instanceof Uint8Array && b instanceof Uint8Array
    ? a.length === b.length && a.every((byte, index) => byte === b[index])
    : a === b

export const isSameContent = (a: Content, b: Content): boolean =>
  a.length === b.length && a.every((part, index) => isSamePart(part, b[index]))
