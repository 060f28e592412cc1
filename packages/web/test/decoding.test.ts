import { left, right } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { serve, serving } from './support/server.js'
import { failureOf, responseTo } from './support/watch.js'

const text = '“Crêpe” – 5 €'
const utf8 = (text: string) => Buffer.from(text)
const utf16le = (text: string) => Buffer.from(text, 'utf16le')
const utf16be = (text: string) => utf16le(text).swap16()
const windows1252 = (text: string) =>
  Buffer.from(
    text.replace('“', '\x93').replace('”', '\x94').replace('–', '\x96').replace('€', '\x80'),
    'latin1',
  )
const marked = (encode: typeof utf16le) => (text: string) => encode(`\ufeff${text}`)

describe.each([
  ['UTF-8, undeclared', utf8, undefined],
  ['UTF-8 with a mark', marked(utf8), 'text/plain'],
  ['UTF-16LE with a mark', marked(utf16le), 'text/plain'],
  ['UTF-16BE with a mark', marked(utf16be), 'text/plain; charset=utf-16'],
  ['a mark that contradicts the header', marked(utf8), 'text/plain; charset=windows-1252'],
  ['declared UTF-16LE', utf16le, 'text/plain; charset=utf-16le'],
  ['declared UTF-16BE', utf16be, 'text/plain;charset=UTF-16BE'],
  ['windows-1252', windows1252, 'text/plain; charset=windows-1252'],
  ['windows-1252 called Latin-1', windows1252, 'text/plain; a=b; Charset="ISO-8859-1"'],
])('%s', (_, encode, type) => {
  test('reads as plain text', async () => {
    expect(await responseTo({ url: await serving(encode(text), type) })).toBe(text)
  })

  test('reads as JSON', async () => {
    const url = await serving(encode(JSON.stringify({ text })), type)
    expect(await responseTo({ url, response: 'json' })).toEqual({ text })
  })
})

test.each([
  ['windows-1252', windows1252, 'application/xml'],
  ['UTF-16', utf16le, 'application/xml'],
  ['UTF-16', utf16be, 'application/xml'],
  ['UTF-16', utf8, 'application/xml'],
  ['windows-1252', utf8, 'application/xml; charset=utf-8'],
])('an XML declaration of %s counts after the header (%#)', async (declared, encode, type) => {
  const xml = `<?xml version='1.0' encoding='${declared}'?><a>${text}</a>`
  expect(await responseTo({ url: await serving(encode(xml), type) })).toBe(xml)
})

describe('JSON that is valid UTF-8 is UTF-8', () => {
  test.each(['ISO-8859-1', 'shift_jis', 'utf-16', 'klingon'])(
    'though labelled %s',
    async (label) => {
      const url = await serving('{"n":"Zoë"}', `application/json; charset=${label}`)
      expect(await responseTo({ url, response: 'json' })).toEqual({ n: 'Zoë' })
      expect(await responseTo({ url })).toBe('{"n":"Zoë"}')
    },
  )

  test('in the body of an error too', async () => {
    const url = await serving('"Zoë"', 'application/problem+json; charset=latin1', 400)
    expect((await failureOf({ url })).body).toBe('"Zoë"')
  })

  test.each([
    ['utf-16le', utf16le('"a"'), 'a'],
    ['utf-16', utf16be('"a"'), 'a'],
    ['utf-8', utf16le('"é"'), 'é'],
    ['iso-2022-jp', utf8('"\x1b$B$"\x1b(B"'), 'あ'],
  ])('unless it is so by chance (%s)', async (label, bytes, value) => {
    const url = await serving(bytes, `application/json; charset=${label}`)
    expect(await responseTo({ url, response: 'json' })).toBe(value)
  })
})

test('XML that declares UTF-8, and is, outweighs the header', async () => {
  const xml = '<?xml version="1.0" encoding="UTF-8"?><a>Zoë</a>'
  for (const encode of [utf8, windows1252]) {
    expect(await responseTo({ url: await serving(encode(xml), 'text/xml; charset=latin1') })).toBe(
      xml,
    )
  }
})

test('text labelled just UTF-16 may be big-endian', async () => {
  expect(
    await responseTo({ url: await serving(utf16be('Zoë'), 'text/plain; charset=utf-16') }),
  ).toBe('Zoë')
})

test.each([
  [['text/plain; charset=utf-8', 'text/plain; charset=windows-1251'], 'да'],
  [['text/plain; charset=windows-1251', 'text/plain'], 'да'],
  [['text/plain; charset=windows-1251', '*/*; charset=latin1', 'nonsense'], 'да'],
  [['text/html; charset=windows-1251', 'text/plain; charset=latin1'], 'äà'],
  [['text/plain; note="a, b/c; charset=latin1"; charset=windows-1251'], 'да'],
  [['text/plain; charset=windows-1251; charset=latin1'], 'да'],
])('the Content-Type headers %j are read as Fetch reads them', async (types, expected) => {
  const { url } = await serve(({ response }) =>
    response.setHeader('content-type', types).end(Uint8Array.of(0xe4, 0xe0)),
  )
  expect(await responseTo({ url })).toBe(expected)
})

test('a body of many chunks keeps its order', async () => {
  const lines = Array.from({ length: 1200 }, (_, index) => `${index}\n`)
  const { url } = await serve(async ({ response }) => {
    for (const line of lines)
      await new Promise((next) => response.write(line, () => setImmediate(next)))
    response.end()
  })
  expect(await responseTo({ url })).toBe(lines.join(''))
})

test('text may hold zero bytes', async () => {
  expect(await responseTo({ url: await serving('a.txt\0bc.md\0') })).toBe('a.txt\0bc.md\0')
})

test('a mark or a character may be split between chunks', async () => {
  const { url } = await serve(async ({ response }) => {
    for (const byte of marked(utf16be)('é🥞')) {
      await new Promise((written) => response.write(Uint8Array.of(byte), written))
    }
    response.end()
  })
  expect(await responseTo({ url })).toBe('é🥞')
})

test.each([
  [windows1252(text), 'text/plain', /not utf-8. The server must declare the charset/],
  [marked(utf16le)(text).subarray(0, -1), 'text/plain', /not utf-16le/],
  [utf16le('plain words'), 'text/plain', /looks like UTF-16/],
  [utf16be('да и нет'), 'text/plain; charset=utf-8', /looks like UTF-16/],
  [utf8(text), 'text/plain; charset=klingon', /in klingon, which cannot be read/],
  [Uint8Array.of(0xff, 0xfe, 0, 0, 97, 0, 0, 0), 'text/plain', /in utf-32, which cannot be read/],
])('text that would be misread is a parse error (%#)', async (bytes, type, message) => {
  const error = await failureOf({ url: await serving(bytes, type) })
  expect(error).toMatchObject({ kind: 'parse', message: expect.stringMatching(message) })
})

test.each([
  ['', 200],
  ['\ufeff\r\n', 200],
  ['', 204],
])('the empty JSON body %j with status %d is undefined', async (body, status) => {
  const url = await serving(body, 'application/json', status)
  expect(await responseTo({ url, response: 'json' })).toBeUndefined()
})

test.each([
  ['windows-1251', [0xe4, 0xe0], 'да'],
  ['gbk', [0xd6, 0xd0], '中'],
  ['shift_jis', [0x82, 0xa0], 'あ'],
  ['euc-kr', [0xb0, 0xa1], '가'],
])('%s is read when declared, and refused when not', async (charset, codes, expected) => {
  const bytes = Uint8Array.from(codes)
  const url = await serving(bytes, `text/plain; charset=${charset}`)
  expect(await responseTo({ url })).toBe(expected)
  expect((await failureOf({ url: await serving(bytes) })).message).toMatch(/declare the charset/)
})

test.each(['[1,]', '[NaN]', '// note\n[]', '```json\n[]\n```'])(
  'the near-JSON %j is a parse error that keeps the body',
  async (body) => {
    const error = await failureOf({ url: await serving(body), response: 'json' })
    expect(error).toMatchObject({ kind: 'parse', body })
    expect(error.message).toMatch(/could not be read as JSON: ./)
  },
)

test('XML where there is no DOMParser says so', async () => {
  const error = await failureOf({ url: await serving('<a/>'), response: 'xml' })
  expect(error).toMatchObject({ kind: 'parse', body: '<a/>' })
  expect(error.message).toMatch(/^requestE: .*there is no DOMParser/)
})

describe('decode', () => {
  const Book = t.exact(t.type({ title: t.string }))

  test('gives what an io-ts codec gives', async () => {
    const url = await serving('{"title":"Emma","extra":1}')
    expect(await responseTo({ url, response: 'json', decode: Book.decode })).toEqual({
      title: 'Emma',
    })
  })

  test("keeps the codec's complaints as the cause", async () => {
    const url = await serving('{"title":7}')
    expect(await failureOf({ url, response: 'json', decode: Book.decode })).toMatchObject({
      kind: 'decode',
      status: 200,
      body: '{"title":7}',
      cause: [{ value: 7 }],
    })
  })

  test('works on plain text', async () => {
    const decode = (body: string) => (/^\d+$/.test(body) ? right(Number(body)) : left('no number'))
    expect(await responseTo({ url: await serving('42'), decode })).toBe(42)
    expect((await failureOf({ url: await serving('x'), decode })).cause).toBe('no number')
  })

  test.each([
    [(body: string) => JSON.parse(`[${body}`), /made decode throw/],
    [(body: string) => JSON.parse(body), /must return an Either/],
  ])('fails if it throws or returns no Either (%#)', async (decode, message) => {
    const error = await failureOf({ url: await serving('null'), decode })
    expect(error).toMatchObject({ kind: 'decode', message: expect.stringMatching(message) })
  })
})
