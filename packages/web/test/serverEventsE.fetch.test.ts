import fc from 'fast-check'
import { EventSource } from 'eventsource'
import { setClock, takeE } from '@pikelet/core'
import { virtualClock } from '@pikelet/testing'
import { serverEventsE, type ServerEventsOptions } from '@pikelet/web'
import { serve, serving, type Visit } from './support/server.js'
import { countingClock } from './support/clock.js'
import { ended, until, watch } from './support/watch.js'

type Answer = (response: Visit['response']) => unknown

const open = (response: Visit['response']) =>
  response.writeHead(200, { 'content-type': 'text/event-stream' })
const sending =
  (text: string): Answer =>
  (response) =>
    open(response).end(text)
const status =
  (code: number, headers = {}): Answer =>
  (response) =>
    response.writeHead(code, headers).end()

/** Gives each connection the next answer, and 204 after the last. */
async function setUp(answers: Answer[], options: Omit<ServerEventsOptions, 'event'> = {}) {
  const server = await serve(({ response }) => (answers.shift() ?? status(204))(response))
  const seen = watch(
    serverEventsE(server.url, { minDelay: 1, ...options, event: ['message', 'tick'] }),
  )
  const ids = () =>
    server.visits.map(({ request }) => {
      const id = request.headers['last-event-id'] as string | undefined
      return id && Buffer.from(id, 'latin1').toString()
    })
  return { server, seen, ids, texts: () => seen.values.map(({ data }) => data) }
}

test('reads the same events whatever the line ends, and wherever the chunks are cut', async () => {
  const stream =
    '\ufeff: hi\ndata: é🥞\ndata\ndata:  two\n\nevent: other\ndata: x\n\nid: 7\n\n\nevent: tick\ndata:\n\nid\ndata: last\n\n'
  const cuts = fc.array(fc.integer({ min: 1, max: 25 }), { minLength: 12, maxLength: 12 })
  for (const [index, lengths] of fc.sample(cuts, { seed: 12, numRuns: 9 }).entries()) {
    let bytes = Buffer.from(stream.replaceAll('\n', ['\n', '\r\n', '\r'][index % 3]!))
    const { seen } = await setUp([
      async (response) => {
        open(response)
        for (const length of [...lengths, Infinity]) {
          response.write(bytes.subarray(0, length))
          bytes = bytes.subarray(length)
          await new Promise((resume) => setTimeout(resume, 1))
        }
      },
    ])
    await until(() => seen.values.length === 3)
    expect(seen.values).toEqual([
      { event: 'message', data: 'é🥞\n\n two', id: '' },
      { event: 'tick', data: '', id: '7' },
      { event: 'message', data: 'last', id: '' },
    ])
  }
})

test('resumes after the last whole block, and ends cleanly on 204', async () => {
  const { seen, ids, texts } = await setUp(
    [
      sending('id: 1\ndata: a\n\nid: 2\ndata: half'),
      (response) => response.destroy(),
      sending('data: b\n\nid: é🥞\n\n'),
      sending('id: 4\nevent: unheard\ndata: c\n\n'),
      sending('id\n\n'),
    ],
    { lastEventId: '0' },
  )
  await ended(seen)
  expect([texts(), seen.errors]).toEqual([['a', 'b'], []])
  expect(seen.values[1]!.id).toBe('1')
  expect(ids()).toEqual(['0', '1', '1', 'é🥞', '4', undefined])
})

test('sends its headers with each connection', async () => {
  const { server, seen } = await setUp([sending('')], { headers: { 'X-Team': 'blue' } })
  await ended(seen)
  const expected = { accept: 'text/event-stream', 'x-team': 'blue' }
  expect(server.visits.map(({ request }) => request.headers)).toMatchObject([expected, expected])
})

test.each<[string, Answer, object]>([
  [
    'a 503',
    status(503, { 'retry-after': '1' }),
    { kind: 'status', status: 503, headers: expect.any(Headers) },
  ],
  [
    'a page',
    status(200, { 'content-type': 'text/html' }),
    { kind: 'parse', message: expect.stringMatching(/text\/html/) },
  ],
  ['an id that no header can carry', sending('id: \x01\n\n'), { kind: 'parse' }],
])('%s is an error, and then the end', async (_, answer, error) => {
  const { server, seen } = await setUp([answer])
  expect((await ended(seen)).errors).toMatchObject([error])
  expect(server.visits).toHaveLength(1)
})

test.each<[string, Answer, ServerEventsOptions]>([
  ['no answer', () => {}, { connectTimeout: 60_000 }],
  [
    'silence',
    (response) => open(response).write('data: first\n\n'),
    { connectTimeout: Infinity, idleTimeout: 60_000 },
  ],
])('after %s it hangs up and tries again', async (_, stall, options) => {
  const clock = virtualClock()
  const restore = setClock(clock)
  const { server, seen } = await setUp([stall], options)
  const visit = await server.visitTo('/')
  await until(() => !options.idleTimeout || seen.values.length)
  clock.advance(60_001)
  await until(() => seen.ended && visit.closed).finally(restore)
  expect(seen.errors).toEqual([])
})

test('law 24: the wait doubles, starts over after an event, and heeds retry and Retry-After', async () => {
  const clock = countingClock({ skipWaits: true })
  const random = jest.spyOn(Math, 'random').mockReturnValue(0)
  const cut: Answer = (response) => response.destroy()
  const { seen } = await setUp(
    [
      cut,
      cut,
      cut,
      cut,
      sending('data: a\n\n'),
      status(429, { 'retry-after': '7' }),
      sending('retry: 900\n\n'),
    ],
    { minDelay: 100, maxDelay: 500, connectTimeout: Infinity, isRetryable: () => true },
  )
  await ended(seen).finally(() => random.mockRestore())
  expect([clock.waits, seen.errors]).toEqual([[100, 200, 400, 500, 100, 7000, 900], []])
})

test('isRetryable can give up on a broken connection', async () => {
  const { seen } = await setUp([(response) => response.destroy()], { isRetryable: () => false })
  expect((await ended(seen)).errors).toMatchObject([{ kind: 'network' }])
})

test('maxBytes counts one event, and no comments between events', async () => {
  const quiet = ': still here\n'.repeat(10)
  const { seen, texts } = await setUp(
    [sending(`${quiet}data:éé\n\ndata:1234\n\ndata:ééé\n\ndata:x\n\n`)],
    { maxBytes: 10 },
  )
  expect((await ended(seen)).errors).toMatchObject([{ kind: 'size' }])
  expect(texts()).toEqual(['éé', '1234'])
})

test('law 14: stopping in the middle of a chunk, or between attempts, leaves nothing', async () => {
  const clock = countingClock()
  const server = await serve(({ response }) => open(response).write('data: a\n\ndata: b\n\n'))
  const first = await ended(watch(takeE(1, serverEventsE(server.url, { idleTimeout: 60_000 }))))
  await until(() => server.visits[0]!.closed)
  const isRetryable = jest.fn(() => true)
  const waiting = watch(
    serverEventsE(await serving('', 'text/plain', 503), { isRetryable, minDelay: 60_000 }),
  )
  await until(() => isRetryable.mock.calls.length)
  expect(clock.pending()).toBe(1)
  waiting.stop()
  expect([first.values, clock.pending()]).toEqual([['a'], 0])
})

test.each<[unknown, RegExp]>([
  [{ headers: { a: 'b\nc' } }, /header "a" to be one line/],
  [{ lastEventId: 7 }, /lastEventId to be one line of text/],
  [{ EventSource, headers: {} }, /cannot apply headers to an EventSource/],
])('law 23: wrong options are refused at the call (%#)', (options, cause) => {
  expect(() => serverEventsE('http://127.0.0.1/', options as never)).toThrow(cause)
})
