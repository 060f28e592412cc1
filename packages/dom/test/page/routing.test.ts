/** @jest-environment @happy-dom/jest-environment */
import fc from 'fast-check'
import { constantB, describe as describeB, mapB, switchMapB, valueNow } from '@pikelet/core'
import { hrefOf, navigate, routeB } from '@pikelet/dom'
import { scoped, valuesOf } from '../input/support.js'

const patterns = {
  home: '/',
  newArticle: '/article/new',
  article: '/article/:slug',
  comment: '/article/:slug/comment/:id/',
  menu: '/café',
} as const

const plain = ({ query, ...rest }: any) => (query ? { ...rest, query: [...query] } : rest)

function routeAt(path: string) {
  navigate(location.origin + path)
  return plain(valueNow(routeB(patterns)))
}

beforeEach(() => navigate('/'))

describe('routeB', () => {
  test.each([
    ['/', 'home', {}],
    ['/article/new', 'newArticle', {}],
    ['/article/old', 'article', { slug: 'old' }],
    ['/article/old/', 'article', { slug: 'old' }],
    ['/article/a%2Fb%20c+d%2525', 'article', { slug: 'a/b c+d%25' }],
    ['/article/a/comment/7', 'comment', { slug: 'a', id: '7' }],
    ['/caf%C3%A9#top', 'menu', {}],
  ])('%s is %s', (path, _tag, params) => {
    expect(routeAt(path)).toEqual({ _tag, params, query: [] })
  })

  test.each([
    '/nowhere',
    '/Article/a',
    '/article',
    '/article/',
    '/article//',
    '//',
    '/article/a/b',
    '/article/%',
    '/article/%E0%A4%A',
    '/article%2Fa',
  ])('%s is NotFound', (path) => {
    expect(routeAt(path)).toEqual({ _tag: 'NotFound' })
  })

  test('the query is decoded, and a broken escape there spoils no match', () => {
    expect(routeAt('/?tag=a+b&tag=%26&q=100%').query).toEqual([
      ['tag', 'a b'],
      ['tag', '&'],
      ['q', '100%'],
    ])
  })

  test('a parameter may have the name of a member of Object', () => {
    navigate('/a/b')
    const { params } = valueNow<any>(routeB({ odd: '/:__proto__/:constructor' }))
    expect(Object.entries(params)).toEqual([
      ['__proto__', 'a'],
      ['constructor', 'b'],
    ])
  })

  test('a new fragment is no change, and a new query keeps the params', () => {
    navigate('/article/a')
    const routes = valuesOf(routeB(patterns))
    navigate('#comments')
    navigate('?page=2')
    navigate('/article/b?page=2')
    expect(routes.map((it) => `${it.params.slug} ${it.query}`)).toEqual([
      'a ',
      'a page=2',
      'b page=2',
    ])
    expect(routes[1].params).toBe(routes[0].params)
  })

  test('a view can redirect while it is built, even the first', () => {
    navigate('/article/old')
    const shown = scoped(() =>
      switchMapB(
        (tag) => {
          if (tag === 'article') navigate('/', { replace: true })
          return constantB(tag)
        },
        mapB((route: any) => route._tag, routeB(patterns)),
      ),
    )
    const tags = valuesOf(shown)
    expect(tags.at(-1)).toBe('home')
    navigate('/article/older')
    expect([tags.at(-1), location.pathname]).toEqual(['home', '/'])
  })

  test('it describes itself', () => {
    expect(describeB(routeB({ home: '/' }))).toMatch(/^routeB\(/)
  })

  test.each([
    [null, /routeB expected a record of patterns/],
    [['/'], /routeB expected a record of patterns/],
    [{ a: 7 }, /routeB expected a pattern .* but got 7/],
    [{ a: 'article' }, /start it with a slash/],
    [{ a: '//elsewhere' }, /a segment is empty/],
    [{ a: '/a/:' }, /a segment is empty/],
    [{ a: '/a/..' }, /only dots/],
    [{ a: '/100%' }, /broken escape/],
    [{ a: '/files/*' }, /only plain segments/],
    [{ a: '/:id?' }, /only plain segments/],
    [{ a: '/:id/:id' }, /a name is repeated/],
    [{ NotFound: '/404' }, /paths that fit none/],
  ])('it refuses %j', (table, message) => {
    expect(() => routeB(table as any)).toThrow(message)
  })
})

describe('hrefOf', () => {
  test('it fills a pattern, at once or later', () => {
    expect(hrefOf(patterns.comment, { slug: ':id $& ?#', id: 7 })).toBe(
      '/article/%3Aid%20%24%26%20%3F%23/comment/7/',
    )
    expect([{ slug: 'a' }, { slug: 'b' }].map(hrefOf(patterns.article))).toEqual([
      '/article/a',
      '/article/b',
    ])
    expect([hrefOf('/'), hrefOf('/about', {})]).toEqual(['/', '/about'])
  })

  test('routeB gives back any text that it accepts', () => {
    const awkward = fc.constantFrom(...'/\\.%?#: \t\n2eé😀')
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: awkward }))
    const route = routeB({ pair: '/:a/:b' })
    fc.assert(
      fc.property(text, text, (a, b) => {
        fc.pre(![a, b].some((it) => ['', '.', '..'].includes(it)))
        navigate(hrefOf('/:a/:b', { a, b }), { replace: true })
        expect(plain(valueNow(route))).toEqual({ _tag: 'pair', params: { a, b }, query: [] })
      }),
      { seed: 1, numRuns: 300 },
    )
  })

  test.each(['', '.', '..', 'a\ud800'])('it refuses the text %j', (slug) => {
    expect(() => hrefOf(patterns.article, { slug })).toThrow(RangeError)
    expect(() => hrefOf(patterns.article, { slug })).toThrow(/hrefOf .* for :slug/)
  })

  test.each([{}, { slug: null }, { slug: NaN }, { slug: ['a'] }])('it refuses %j', (params) => {
    expect(() => hrefOf(patterns.article, params as any)).toThrow(/a string or a number for :slug/)
  })

  test('it refuses what is no pattern or no record', () => {
    expect(() => hrefOf('/\\:host', {})).toThrow(/hrefOf expected a pattern/)
    expect(() => hrefOf(patterns.article, undefined as any)).toThrow(/a record of parameters/)
  })
})

describe('navigate', () => {
  test.each([
    'https://example.invalid/',
    '//example.invalid',
    '/\\example.invalid',
    'javascript:void 0',
    'http://[',
  ])('it refuses %s, and stays where it is', (url) => {
    expect(() => navigate(url)).toThrow(/navigate stays within/)
    expect(location.pathname).toBe('/')
  })

  test('it refuses wrong arguments', () => {
    expect(() => navigate(undefined as any)).toThrow(/navigate expected a string or a URL/)
    expect(() => navigate('/', true as any)).toThrow(/navigate expected options/)
  })
})
