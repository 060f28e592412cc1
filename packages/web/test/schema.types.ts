import { expectTypeOf } from 'expect-type'
import * as v from 'valibot'
import { z } from 'zod'
import { mapB, mapE, pipe, type Behavior, type EventStream } from '@pikelet/core'
import { latestWebServiceObjectE, requestE, resourceB, responseE, sendRequest } from '@pikelet/web'
import type { RemoteData, Resource, WebResponse } from '@pikelet/web'

declare const query: Behavior<string>
declare const queries: EventStream<string>
const url = '/books'
const Book = z.object({ title: z.string() })
type Book = { title: string }

expectTypeOf(requestE({ url, schema: Book })).toEqualTypeOf<EventStream<Book>>()
const length = v.pipe(
  v.string(),
  v.transform((text) => text.length),
)
expectTypeOf(sendRequest({ url, schema: length })).toEqualTypeOf<Promise<number>>()
expectTypeOf(sendRequest({ url, method: 'PUT', body: 'a' })).toEqualTypeOf<Promise<string>>()
expectTypeOf(responseE({ url, schema: Book })).toEqualTypeOf<EventStream<WebResponse<Book>>>()

const latest = pipe(
  queries,
  mapE((q) => ({ url, fields: { q }, schema: z.array(Book) })),
  latestWebServiceObjectE,
)
expectTypeOf(latest).toEqualTypeOf<EventStream<Book[]>>()

expectTypeOf(resourceB({ url })).toEqualTypeOf<Behavior<Resource<string>>>()
expectTypeOf(resourceB({ url, response: 'xml' })).toEqualTypeOf<Behavior<Resource<Document>>>()
const piped = pipe(
  query,
  mapB((q) => (q ? { url, fields: { q }, schema: Book } : null)),
  resourceB,
)
expectTypeOf(piped).toEqualTypeOf<Behavior<Resource<Book>>>()
const nested = resourceB(
  mapB((q) => (q ? { url, fields: { q }, schema: Book } : null), query),
  { reload: queries, retry: { retries: 2 } },
)
expectTypeOf(nested).toEqualTypeOf<Behavior<Resource<Book>>>()
expectTypeOf<Resource<Book>>().toExtend<RemoteData<Book>>()

// @ts-expect-error: a function is not a schema
requestE({ url, schema: Number })
// @ts-expect-error: a stream has no present request
resourceB(mapE(() => ({ url }), queries))
