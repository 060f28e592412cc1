import { gzipSync } from 'node:zlib'
import { atomB, receiverE, sendEvent, setB, setClock } from '@pikelet/core'
import { virtualClock } from '@pikelet/testing'
import {
  getWebServiceObjectE,
  latestWebServiceObjectE,
  requestE,
  WebServiceError,
  type WebRequest,
} from '@pikelet/web'
import { serve, serving, type Visit } from './support/server.js'
import { failureOf, responseTo, until, watch } from './support/watch.js'

type Case = [string, Partial<WebRequest>, (response: Visit['response']) => unknown, object]

const cases: Case[] = [
  [
    'a 500',
    {},
    (response) => response.writeHead(500).end('Out of batter'),
    { kind: 'status', status: 500, body: 'Out of batter' },
  ],
  [
    'a 500 whose body is too long',
    { maxBytes: 4 },
    (response) => response.writeHead(500).end('Out of batter'),
    { kind: 'status', status: 500, body: undefined },
  ],
  [
    'a connection dropped before the answer',
    {},
    (response) => response.destroy(),
    { kind: 'network', status: undefined },
  ],
  [
    'a connection dropped within the body',
    {},
    (response) => response.write('half', () => response.socket!.end()),
    { kind: 'network', status: 200, body: undefined },
  ],
  ['a timeout', { timeout: 1 }, () => {}, { kind: 'timeout' }],
  [
    'broken JSON',
    { response: 'json' },
    (response) => response.end('{"a":'),
    { kind: 'parse', status: 200, body: '{"a":' },
  ],
  ['a body past maxBytes', { maxBytes: 4 }, (response) => response.end('12345'), { kind: 'size' }],
]

describe.each([
  ['getWebServiceObjectE', getWebServiceObjectE],
  ['latestWebServiceObjectE', latestWebServiceObjectE],
])('%s goes on after an error event for', (name, operator) => {
  async function failThenSucceed(bad: (url: string) => unknown, misbehave?: Case[2]) {
    const server = await serve(({ url, response }) =>
      url.pathname === '/good' ? response.end('fine') : misbehave?.(response),
    )
    const requests = receiverE<WebRequest>()
    const seen = watch(operator(requests))
    const request = bad(server.url) as WebRequest
    sendEvent(request, requests)
    await until(() => seen.errors.length)
    sendEvent({ url: `${server.url}/good` }, requests)
    await until(() => seen.values.length)
    expect(seen).toMatchObject({ values: ['fine'], errors: [expect.anything()], ended: false })
    return { request, error: seen.errors[0]!, server }
  }

  test.each(cases)('%s', async (_, settings, misbehave, expected) => {
    const { request, error } = await failThenSucceed((url) => ({ url, ...settings }), misbehave)
    expect(error).toBeInstanceOf(WebServiceError)
    expect(error).toMatchObject({ name: 'WebServiceError', ...expected })
    expect(error.request).toBe(request)
    expect(error.message).toContain(`${name}: GET ${request.url} `)
  })

  test('a malformed request, which is not sent', async () => {
    const headers = { 'x-note': 'a\nb' }
    const { error, server } = await failThenSucceed((url) => ({ url, headers, async: false }))
    expect(error).toBeInstanceOf(TypeError)
    expect(error.message).toMatch(`${name} expected the header "x-note"`)
    expect(server.paths()).toEqual(['/good'])
  })
})

test('a refused connection gives its reason', async () => {
  const { url, close } = await serve()
  close()
  const error = await failureOf({ url })
  expect([error.kind, error.message]).toEqual(['network', expect.stringMatching(/ECONNREFUSED/)])
})

describe('law 24: the timeout', () => {
  let clock: ReturnType<typeof virtualClock>
  let restore: () => void
  beforeEach(() => void (restore = setClock((clock = virtualClock()))))
  afterEach(() => restore())

  test('goes by the clock, covers the body, and hangs up', async () => {
    const fetched = jest.spyOn(globalThis, 'fetch')
    const server = await serve(({ response }) => response.write('a start'))
    const seen = watch(requestE({ url: server.url, timeout: 60_000 }))
    const visit = await server.visitTo('/')
    await fetched.mock.results[0]!.value
    fetched.mockRestore()
    await new Promise(setImmediate)
    clock.advance(59_999)
    expect(seen.errors).toEqual([])
    clock.advance(1)
    expect(seen).toMatchObject({ errors: [{ kind: 'timeout', status: 200 }], ended: true })
    await until(() => visit.closed)
  })

  test.each([
    [{ timeout: 500 }, 500],
    [{}, 10_000],
  ])('a 503 whose body stalls is a status error, with %j after %d ms', async (settings, ms) => {
    const fetched = jest.spyOn(globalThis, 'fetch')
    const server = await serve(({ response }) => response.writeHead(503).write('a start'))
    const seen = watch(requestE({ url: server.url, ...settings }))
    const visit = await server.visitTo('/')
    await fetched.mock.results[0]!.value
    fetched.mockRestore()
    await new Promise(setImmediate)
    clock.advance(ms)
    await until(() => seen.ended && visit.closed)
    expect(seen.errors).toMatchObject([{ kind: 'status', status: 503, body: undefined }])
  })

  test('leaves no timer once the answer is in', async () => {
    const start = clock.now()
    expect(await responseTo({ url: await serving('quick'), timeout: 60_000 })).toBe('quick')
    clock.runAll()
    expect(clock.now()).toBe(start)
  })

  test('may be a Behavior, and starts when a waiting request is sent', async () => {
    const server = await serve()
    const timeout = atomB(10)
    const requests = receiverE<WebRequest>()
    const seen = watch(getWebServiceObjectE(requests))
    sendEvent({ url: `${server.url}/first`, async: false }, requests)
    sendEvent({ url: `${server.url}/second`, timeout }, requests)
    clock.advance(1000)
    setB(50, timeout)
    ;(await server.visitTo('/first')).response.end()
    await server.visitTo('/second')
    clock.advance(49)
    expect(seen.errors).toEqual([])
    clock.advance(1)
    expect(seen.errors).toMatchObject([{ kind: 'timeout' }])
  })
})

describe('maxBytes', () => {
  test('allows a body of exactly that many bytes', async () => {
    const url = await serving('éé')
    expect(await responseTo({ url, maxBytes: 4 })).toBe('éé')
    expect((await failureOf({ url, maxBytes: 3 })).kind).toBe('size')
  })

  test('stops reading a body that never ends', async () => {
    const chunk = Buffer.alloc(2 ** 16)
    const server = await serve(({ response }) => {
      response.on('drain', () => response.write(chunk)).write(chunk)
    })
    expect((await failureOf({ url: server.url, maxBytes: 100_000 })).kind).toBe('size')
    await until(() => server.visits[0]!.closed)
  })

  test('is 256 MiB by default, and refuses a declared length without waiting', async () => {
    const { url } = await serve(({ response }) =>
      response.writeHead(200, { 'content-length': 256 * 2 ** 20 + 1 }).write('a start'),
    )
    expect((await failureOf({ url })).message).toContain(`over ${256 * 2 ** 20} bytes`)
  })

  test('accepts a short body that compression has made longer', async () => {
    const zipped = gzipSync('12345')
    const headers = { 'content-encoding': 'gzip', 'content-length': zipped.length }
    const { url } = await serve(({ response }) => response.writeHead(200, headers).end(zipped))
    expect(await responseTo({ url, maxBytes: 10 })).toBe('12345')
  })

  test('counts the bytes after decompression', async () => {
    const { url } = await serve(({ response }) =>
      response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(100_000))),
    )
    expect((await failureOf({ url, maxBytes: 10_000 })).kind).toBe('size')
  })
})
