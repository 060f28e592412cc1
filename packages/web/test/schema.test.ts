import { right } from 'fp-ts/lib/Either.js'
import * as v from 'valibot'
import { z } from 'zod'
import { requestE } from '@pikelet/web'
import { serve, serving } from './support/server.js'
import { failureOf, responseTo } from './support/watch.js'

describe.each([
  ['zod', z.array(z.object({ title: z.string().trim() }))],
  ['valibot', v.array(v.object({ title: v.pipe(v.string(), v.trim()) }))],
])('a schema of %s', (_, schema) => {
  test('asks for JSON, and gives what the schema makes of it', async () => {
    const server = await serve(({ response }) => response.end('[{"title":" Emma ","extra":1}]'))
    expect(await responseTo({ url: server.url, schema })).toEqual([{ title: 'Emma' }])
    expect(server.visits[0]!.request.headers.accept).toMatch(/^application\/json/)
  })

  test('refuses a body with a decode error that says where', async () => {
    const body = '[{"title":"Emma"},{"title":7},{}]'
    const error = await failureOf({ url: await serving(body), schema })
    expect(error).toMatchObject({ kind: 'decode', status: 200, body, cause: { length: 2 } })
    expect(error.message).toMatch(/the schema refused: 1\.title: .*string.* \(and 1 more\)$/)
  })
})

test.each([
  ['zod', z.number().refine(async (n) => n > 0, 'too small')],
  [
    'valibot',
    v.pipeAsync(
      v.number(),
      v.checkAsync(async (n) => n > 0, 'too small'),
    ),
  ],
])('an asynchronous schema of %s is awaited', async (_, schema) => {
  expect(await responseTo({ url: await serving('1'), schema })).toBe(1)
  expect((await failureOf({ url: await serving('0'), schema })).message).toMatch(/: too small$/)
})

test('a schema that throws is a decode error', async () => {
  const schema = v.pipe(v.string(), v.transform(BigInt))
  const error = await failureOf({ url: await serving('"x"'), schema })
  expect(error).toMatchObject({ kind: 'decode', cause: { name: 'SyntaxError' } })
})

test('a schema checks text if the request asks for text', async () => {
  const schema = z.string().transform((text) => text.split(','))
  expect(await responseTo({ url: await serving('a,b'), response: 'plain', schema })).toEqual([
    'a',
    'b',
  ])
})

test('law 23: anything else is refused, and so is a schema beside decode', () => {
  const url = 'http://127.0.0.1/'
  expect(() => requestE({ url, schema: {} as never })).toThrow(/schema to be a Standard Schema/)
  expect(() => requestE({ url, schema: z.string(), decode: right })).toThrow(/but got both/)
})
