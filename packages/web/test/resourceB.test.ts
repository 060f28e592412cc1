import { z } from 'zod'
import {
  atomB,
  batch,
  liftB,
  mapB,
  receiverE,
  scope,
  sendEvent,
  setB,
  setClock,
  valueNow,
} from '@pikelet/core'
import { virtualClock } from '@pikelet/testing'
import { resourceB, type ResourceOptions, type WebRequest } from '@pikelet/web'
import { serve } from './support/server.js'
import { until, watch } from './support/watch.js'

const cleanups: (() => void)[] = []
afterEach(() => cleanups.splice(0).forEach((cleanup) => cleanup()))

type Settings = Partial<WebRequest> & { path?: string }

async function setUp(first: Settings | null, options?: ResourceOptions) {
  const server = await serve()
  const settings = atomB(first)
  const request = mapB((now) => {
    if (!now) return null
    const { path = '/', ...rest } = now
    if (path === 'throw') throw new Error('no request')
    return { url: server.url + path, ...rest }
  }, settings)
  const [data, close] = scope(() => resourceB(request, options))
  cleanups.push(close)
  const visit = (index: number) =>
    until(() => server.visits[index]).then(() => server.visits[index]!)
  async function answer(index: number, body: string, status = 200) {
    ;(await visit(index)).response.writeHead(status).end(body)
    await until(() => valueNow(data)._tag !== 'Loading')
  }
  return { server, settings, data, close, visit, answer }
}

test('is Loading from the start, and keeps the last good value until it is Idle', async () => {
  const { settings, data, answer } = await setUp({ path: '/a' })
  const seen = watch(data)
  await answer(0, 'A')
  setB({ path: '/b' }, settings)
  await answer(1, '', 500)
  setB({ path: '/c' }, settings)
  await answer(2, 'C')
  setB(null, settings)
  setB({ path: '/c' }, settings)
  expect(seen.values).toStrictEqual([
    { _tag: 'Loading' },
    { _tag: 'Success', value: 'A' },
    { _tag: 'Loading', previous: 'A' },
    { _tag: 'Failure', error: expect.objectContaining({ status: 500 }), previous: 'A' },
    { _tag: 'Loading', previous: 'A' },
    { _tag: 'Success', value: 'C' },
    { _tag: 'Idle' },
    { _tag: 'Loading' },
  ])
})

test('takes a plain request, or null', async () => {
  const { url } = await serve(({ response }) => response.end('7'))
  const data = resourceB({ url, schema: z.number() })
  expect(valueNow(data)).toEqual({ _tag: 'Loading' })
  await until(() => valueNow(data)._tag === 'Success')
  expect([valueNow(data), valueNow(resourceB(null))]).toEqual([
    { _tag: 'Success', value: 7 },
    { _tag: 'Idle' },
  ])
})

test('law 3: a new request is never seen beside the old answer', async () => {
  const { settings, data, answer } = await setUp({ path: '/a' })
  const seen = watch(liftB((now, state) => `${now?.path} ${state._tag}`, settings, data))
  await answer(0, 'A')
  setB({ path: '/b' }, settings)
  expect(seen.values).toEqual(['/a Loading', '/a Success', '/b Loading'])
})

test('a new request, null and the closing scope each abort what is in flight', async () => {
  const { settings, close, visit } = await setUp({ path: '/a' })
  const acts = [() => setB({ path: '/b' }, settings), () => setB(null, settings), close]
  for (const [index, act] of acts.entries()) {
    if (!valueNow(settings)) setB({}, settings)
    const pending = await visit(index)
    act()
    await until(() => pending.closed)
  }
})

test('law 16: after its scope has closed, an observer makes it load again', async () => {
  const { data, close, visit, answer } = await setUp({})
  await visit(0)
  close()
  const seen = watch(data)
  await answer(1, 'late')
  expect(seen.values.at(-1)).toEqual({ _tag: 'Success', value: 'late' })
})

const form = (value: string) => {
  const data = new FormData()
  data.append('a', value)
  return data
}

test.each<[string, Settings, Settings, Settings]>([
  [
    'a query',
    { fields: { a: 1, b: [2, 3] } },
    { fields: { b: [2, 3], a: 1 } },
    { fields: { a: 1, b: [3, 2] } },
  ],
  [
    'a date',
    { fields: { a: new Date(0) } },
    { fields: { a: new Date(0) } },
    { fields: { a: new Date(1) } },
  ],
  [
    'JSON',
    { request: 'post', fields: { a: { b: 1, c: 2 } } },
    { request: 'post', fields: { a: { c: 2, b: 1 } } },
    { request: 'post', fields: { a: { b: 1, c: '2' } } },
  ],
  [
    'headers',
    { headers: { A: '1', b: '2' } },
    { headers: { b: '2', a: '1' } },
    { headers: { a: '1' } },
  ],
  [
    'bytes',
    { method: 'PUT', body: Uint8Array.of(1) },
    { method: 'PUT', body: Uint8Array.of(1) },
    { method: 'PUT', body: Uint8Array.of(2) },
  ],
  [
    'a form',
    { method: 'PUT', body: form('1') },
    { method: 'PUT', body: form('1') },
    { method: 'PUT', body: form('2') },
  ],
  ['a schema written in place', { schema: z.number() }, { schema: z.number() }, {}],
])(
  'an equal request is not sent again, and a different one is: %s',
  async (_, first, equal, other) => {
    const { settings, data, answer } = await setUp(first)
    await answer(0, '1')
    const before = valueNow(data)
    setB(equal, settings)
    expect(valueNow(data)).toBe(before)
    setB(other, settings)
    expect(valueNow(data)._tag).toBe('Loading')
  },
)

test('reload sends the request again, once if it changes in the same step, and not when Idle', async () => {
  const reload = receiverE<void>()
  const { server, settings, data, answer } = await setUp(null, { reload })
  const seen = watch(data)
  sendEvent(undefined, reload)
  expect(seen.values).toEqual([{ _tag: 'Idle' }])
  setB({ path: '/a' }, settings)
  await answer(0, 'one')
  sendEvent(undefined, reload)
  expect(valueNow(data)).toEqual({ _tag: 'Loading', previous: 'one' })
  await answer(1, 'two')
  batch(() => (sendEvent(undefined, reload), setB({ path: '/b' }, settings)))
  await answer(2, 'three')
  expect(server.paths()).toEqual(['/a', '/a', '/b'])
})

describe('retry', () => {
  const date = 'Sun, 06 Nov 1994 08:49:37 GMT'

  test.each([
    [{}, 100],
    [{ 'retry-after': '3' }, 3000],
    [{ 'retry-after': '0' }, 100],
    [{ 'retry-after': '-5' }, 100],
    [{ 'retry-after': 'soon' }, 100],
    [{ 'retry-after': 'Sun, 06 Nov 1994 08:49:44 GMT', date }, 7000],
    [{ 'retry-after': 'Sun Nov  6 08:49:44 1994', date }, 7000],
    [{ 'retry-after': date }, 100],
  ])('after a 429 with %j, it waits %d ms', async (headers, wait) => {
    const clock = virtualClock()
    const isRetryable = jest.fn(() => true)
    const restore = setClock(clock)
    const { data, visit, answer } = await setUp(
      {},
      { retry: { retries: 1, delay: atomB(100), isRetryable } },
    )
    cleanups.push(restore)
    const seen = watch(data)
    ;(await visit(0)).response.writeHead(429, headers).end()
    await until(() => isRetryable.mock.calls.length)
    const start = clock.now()
    clock.runAll()
    expect(clock.now() - start).toBe(wait)
    await answer(1, 'at last')
    expect(seen.values).toEqual([{ _tag: 'Loading' }, { _tag: 'Success', value: 'at last' }])
  })

  test('the last failure is shown when the retries run out', async () => {
    const { data, visit, answer } = await setUp({}, { retry: { retries: 1 } })
    ;(await visit(0)).response.destroy()
    await answer(1, '', 503)
    expect(valueNow(data)).toMatchObject({ _tag: 'Failure', error: { status: 503 } })
  })
})

test('a malformed request in a Behavior is a Failure', async () => {
  const { settings, data, answer } = await setUp({})
  await answer(0, 'good')
  setB({ timeout: -1 }, settings)
  expect(valueNow(data)).toMatchObject({
    _tag: 'Failure',
    error: { name: 'TypeError' },
    previous: 'good',
  })
})

test('law 21: it is failed while its request is, and then recovers', async () => {
  const { settings, data, answer } = await setUp({ path: 'throw' })
  expect(() => valueNow(data)).toThrow('no request')
  setB({}, settings)
  await answer(0, 'good')
  expect(valueNow(data)).toEqual({ _tag: 'Success', value: 'good' })
})

test.each<[unknown, unknown, RegExp]>([
  [undefined, {}, /a request such as/],
  [{}, {}, /url to be/],
  [receiverE(), {}, /startsWith\(null\)/],
  [null, { reload: atomB(0) }, /reload to be an EventStream/],
  [null, { retry: 3 }, /retry to be options/],
  [null, { retry: {} }, /retries to be a whole number/],
  [null, { retries: 3 }, /does not know the setting "retries"/],
])('law 23: wrong arguments name the operator (%#)', (request, options, cause) => {
  const call = () => resourceB(request as never, options as never)
  expect(call).toThrow(/^resourceB /)
  expect(call).toThrow(cause)
})
