import { liftB, mapB, type Behavior } from '@pikelet/core'
import { describedAs, wrongArgument } from '@pikelet/core/extend'
import { locationB } from './locationB.js'
import { decoded, isParam, parsePattern, segmentsOf, type RouteParams } from './pattern.js'
import { steady } from './steady.js'

/**
 * What {@link routeB} holds for a table of patterns: a member for each name, and `NotFound`.
 *
 * @category Routing
 */
export type Route<Patterns extends Readonly<Record<keyof Patterns, string>>> =
  | {
      [Name in keyof Patterns & (string | number)]: {
        readonly _tag: `${Name}`
        readonly params: RouteParams<Patterns[Name]>
        readonly query: URLSearchParams
      }
    }[keyof Patterns & (string | number)]
  | { readonly _tag: 'NotFound' }

type Params = Readonly<Record<string, string>>

const NOT_FOUND = { _tag: 'NotFound' }

/** The parameters that `path` gives to `pattern`, or `undefined` if it does not fit. */
const match = (pattern: readonly string[], path: readonly string[]): Params | undefined => {
  if (path.length !== pattern.length) return undefined
  const params: [string, string][] = []
  for (const [index, segment] of pattern.entries()) {
    const text = decoded(path[index] ?? '')
    if (!text) return undefined
    if (isParam(segment)) params.push([segment.slice(1), text])
    else if (text !== decoded(segment)) return undefined
  }
  return Object.fromEntries(params)
}

/**
 * Which of some patterns the page's address fits. The value's `_tag` is the pattern's name, `params`
 * has the decoded text of each `:name` segment, and `query` is the part after `?`. The first match
 * wins, and a trailing slash is ignored. A path that fits none, or that has a broken escape, is
 * `{ _tag: 'NotFound' }`.
 *
 * A new fragment alone is no change, and a new query keeps the same `params` object.
 *
 * @example
 * const route = routeB({ home: '/', article: '/article/:slug' })
 * navigate('/article/caf%C3%A9?page=2')
 * const now = valueNow(route)
 * now._tag === 'article' && [now.params.slug, now.query.get('page')] // => ['café', '2']
 * @category Routing
 */
export function routeB<const Patterns extends Readonly<Record<keyof Patterns, string>>>(
  patterns: Patterns & object & { readonly NotFound?: never },
): Behavior<Route<Patterns>>
export function routeB(patterns: object): Behavior<unknown> {
  if (typeof patterns !== 'object' || !patterns || Array.isArray(patterns)) {
    throw wrongArgument('routeB', "a record of patterns such as { home: '/' }", patterns)
  }
  const routes = Object.entries(patterns).map(([name, pattern]) => {
    if (name === NOT_FOUND._tag) {
      throw wrongArgument('routeB', 'another name', name, 'that one is for paths that fit none')
    }
    const segments = parsePattern('routeB', pattern)
    return [name, steady((path: string) => match(segments, segmentsOf(path)))] as const
  })
  const routeAt = (path: string, search: string): unknown => {
    for (const [_tag, paramsAt] of routes) {
      const params = paramsAt(path)
      if (params) return { _tag, params, query: new URLSearchParams(search) }
    }
    return NOT_FOUND
  }
  const address = locationB()
  const path = mapB((url) => url.pathname, address)
  const search = mapB((url) => url.search, address)
  return describedAs('routeB', [patterns], liftB(routeAt, path, search))
}
