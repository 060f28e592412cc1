import fc from 'fast-check'
import { atomB } from '@pikelet/core'
import { requestE, type WebRequest } from '@pikelet/web'
import { serve } from './support/server.js'
import { responseTo } from './support/watch.js'

/** What reaches the server. */
async function sent(request: Partial<WebRequest>, path = '/') {
  const server = await serve(({ response }) => response.end())
  await responseTo({ ...request, url: server.url + path } as WebRequest)
  const { request: message, url, body } = server.visits[0]!
  return { method: message.method, target: message.url, headers: message.headers, url, body }
}

const awkward = { 'a&b=c': 'x & y = z + 1%', town: 'Besançon', mood: '🥞 #1?' }

describe('get', () => {
  test('is the default, and puts fields in the query', async () => {
    const { method, url, body } = await sent({ fields: awkward })
    expect([method, body.length]).toEqual(['GET', 0])
    expect(Object.fromEntries(url.searchParams)).toEqual(awkward)
  })

  test('any text survives, whichever way the server reads the query', async () => {
    const text = fc.string({ unit: 'binary', maxLength: 12 })
    const pairs = fc.sample(fc.tuple(text, text), { seed: 7, numRuns: 40 })
    const fields = Object.fromEntries(pairs)
    const { url } = await sent({ fields })
    const split = url.search.slice(1).split('&')
    expect([...url.searchParams]).toEqual(Object.entries(fields))
    expect(split.map((pair) => pair.split('=').map(decodeURIComponent))).toEqual(
      Object.entries(fields),
    )
  })

  test.each([
    [{ tag: ['a', 'b c'], none: [] }, '/?tag=a&tag=b%20c'],
    [{ n: 0, big: 1n, yes: false, empty: '' }, '/?n=0&big=1&yes=false&empty='],
    [{ a: null, b: undefined, c: [null, 1] }, '/?c=1'],
    [{ since: new Date(0) }, '/?since=1970-01-01T00%3A00%3A00.000Z'],
    [{}, '/'],
  ])('writes %p as %s', async (fields, target) => {
    expect((await sent({ fields })).target).toBe(target)
  })

  test.each([
    ['/s?page=2', '/s?page=2&q=1'],
    ['/s?', '/s?q=1'],
    ['/s?a=1&', '/s?a=1&q=1'],
    ['/s?why=what?', '/s?why=what?&q=1'],
    ['/s#top', '/s?q=1'],
    ['/s#what?x=1', '/s?q=1'],
    ['/s?flag&sig=a%2Bb+c#top', '/s?flag&sig=a%2Bb+c&q=1'],
  ])('adds to the URL %s', async (path, target) => {
    expect((await sent({ fields: { q: 1 } }, path)).target).toBe(target)
  })

  test('takes a URL object', async () => {
    const { url } = await serve((visit) => visit.response.end(visit.request.url))
    expect(await responseTo({ url: new URL('/a?b', url), fields: { c: 1 } })).toBe('/a?b&c=1')
  })
})

test('post sends fields as JSON', async () => {
  const fields = { ...awkward, nested: { list: [1, null] } }
  const { method, headers, body } = await sent({ request: 'post', fields })
  expect([method, headers['content-type']]).toEqual(['POST', 'application/json'])
  expect(JSON.parse(body.toString())).toEqual(fields)
})

describe('post refuses what JSON would lose', () => {
  class Secret {
    #text = 'hidden'
    get text() {
      return this.#text
    }
  }

  test.each<[unknown, string]>([
    [new File(['a'], 'a.txt'), 'an instance of File'],
    [Object.assign(new Blob(['a']), { path: 'a.txt' }), 'an instance of Blob'],
    [new Map([[1, 2]]), 'an instance of Map'],
    [new Set([1]), 'an instance of Set'],
    [new FormData(), 'an instance of \\w*FormData'],
    [new URLSearchParams('a=1'), 'an instance of URLSearchParams'],
    [new ArrayBuffer(1), 'an instance of ArrayBuffer'],
    [new Error('no'), 'an instance of Error'],
    [/a/, 'an instance of RegExp'],
    [Promise.resolve(1), 'an instance of Promise'],
    [new Secret(), 'an instance of Secret'],
    [atomB(1), 'an observable'],
    [new Date(NaN), 'an invalid Date'],
    [NaN, 'NaN'],
    [-Infinity, '-Infinity'],
    [() => 1, 'a function'],
  ])('%#: %p', (value, what) => {
    const fields = { items: [{ it: value }] }
    const call = () => requestE({ url: 'http://127.0.0.1/', request: 'post', fields })
    expect(call).toThrow(TypeError)
    expect(call).toThrow(new RegExp(`^requestE cannot send fields as JSON: "it" is ${what},`))
  })

  test('and sends what it can hold', async () => {
    class Point {
      x = 1
    }
    const values = [{}, [], Object.create(null), new Point(), new Date(0), new URL('a:b'), null]
    const { body } = await sent({ request: 'post', fields: { values, absent: undefined } })
    expect(`${body}`).toBe('{"values":[{},[],{},{"x":1},"1970-01-01T00:00:00.000Z","a:b",null]}')
  })
})

test('rest sends fields as a form', async () => {
  const fields = { ...awkward, tag: ['a', 'b'] }
  const { method, headers, body } = await sent({ request: 'rest', fields })
  expect([method, headers['content-type']]).toEqual(['POST', 'application/x-www-form-urlencoded'])
  expect([...new URLSearchParams(body.toString())]).toEqual([
    ...Object.entries(awkward),
    ['tag', 'a'],
    ['tag', 'b'],
  ])
})

test('rawPost sends text, bytes, a Blob and a form as they are', async () => {
  const raw = (body: WebRequest['body']) => sent({ request: 'rawPost', body })
  expect((await raw('a=é&b')).body.toString()).toBe('a=é&b')
  expect([...(await raw(Uint8Array.of(0, 255))).body]).toEqual([0, 255])
  const csv = await raw(new Blob(['a,b'], { type: 'text/csv' }))
  expect([csv.method, csv.headers['content-type'], `${csv.body}`]).toEqual([
    'POST',
    'text/csv',
    'a,b',
  ])
  expect((await raw(new FormData())).headers['content-type']).toMatch(/^multipart.*boundary=/)
})

test('method and headers replace the defaults', async () => {
  const { method, headers } = await sent({
    request: 'post',
    response: 'json',
    method: 'patch',
    headers: { 'Content-Type': 'application/merge-patch+json', 'X-A': 'é; "b"', 'X-B': undefined },
  })
  expect(method).toBe('PATCH')
  expect(headers).toMatchObject({
    'content-type': 'application/merge-patch+json',
    accept: expect.stringMatching(/^application\/json/),
    'x-a': 'é; "b"',
  })
  expect(headers).not.toHaveProperty('x-b')
})

describe('law 23: a malformed request names the operator and the cause', () => {
  // These are refused at the call and never observed, so nothing is sent.
  const url = 'http://127.0.0.1/'
  const circular: Record<string, unknown> = {}
  circular.self = circular

  test.each<[unknown, RegExp]>([
    [url, /expected a request such as { url }/],
    [null, /expected a request/],
    [{}, /url to be a string or a URL/],
    [{ url: '' }, /url to be/],
    [{ url: '/relative' }, /must be a valid absolute one/],
    [{ url, request: 'put' }, /request to be one of get, post, rest, rawPost/],
    [{ url, response: 'JSON' }, /response to be one of plain, json, xml/],
    [{ url, params: {} }, /does not know the setting "params"/],
    [{ url, fields: 'a=1' }, /fields to be an object/],
    [{ url, fields: new Map() }, /fields to be a plain object/],
    [{ url, request: 'post', fields: new FormData() }, /fields to be a plain object/],
    [{ url, fields: { who: { name: 'a' } } }, /field "who"/],
    [{ url, fields: { when: new Date(NaN) } }, /field "when"/],
    [{ url, request: 'post', fields: circular }, /as JSON: .*circular/],
    [{ url, body: 'text' }, /Add request: 'rawPost'/],
    [{ url, request: 'rawPost', fields: {} }, /sends only its body/],
    [{ url, request: 'rawPost', body: { a: 1 } }, /body to be a string/],
    [{ url, request: 'post', method: 'GET' }, /cannot have body/],
    [{ url, method: 'TWO WORDS' }, /TWO WORDS/],
    [{ url, headers: { 'x-note': 'a\r\nx-admin: 1' } }, /header "x-note" to be one line/],
    [{ url, headers: { 'x-note': '🥞' } }, /header "x-note".*encodeURIComponent/],
    [{ url, headers: { 'x-note': 1 } }, /header "x-note"/],
    [{ url, headers: { 'a b': '1' } }, /"a b" is an invalid header name/],
    [{ url, headers: new Headers() }, /headers to be a plain object/],
    [{ url, credentials: true }, /credentials to be one of/],
    [{ url, async: 'no' }, /async to be a boolean/],
    [{ url, timeout: -1 }, /timeout to be a number of 0 or more/],
    [{ url, maxBytes: NaN }, /maxBytes to be a number of 0 or more/],
    [{ url, decode: {} }, /decode to be a function/],
  ])('%#: %p', (request, cause) => {
    const call = () => requestE(request as WebRequest)
    expect(call).toThrow(TypeError)
    expect(call).toThrow(/^requestE /)
    expect(call).toThrow(cause)
  })
})
