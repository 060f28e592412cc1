import { wrongArgument } from '@pikelet/core/extend'
import { isParam, parsePattern, type ParamName, type RouteParams } from './pattern.js'

type Values = Readonly<Record<string, unknown>>

const segmentFor = (name: string, params: Values): string => {
  const value = params[name]
  if (typeof value !== 'string' && !Number.isFinite(value)) {
    throw wrongArgument('hrefOf', `a string or a number for :${name}`, value)
  }
  const text = String(value)
  // A browser resolves `.` and `..` even when they are escaped, and a lone surrogate has no escape.
  if (/^\.{0,2}$|\p{Surrogate}/u.test(text)) {
    throw new RangeError(`hrefOf cannot make a segment of ${JSON.stringify(text)} for :${name}`)
  }
  return encodeURIComponent(text)
}

/**
 * The path that a pattern of {@link routeB} gives with these parameters. Each is escaped, so any
 * text stays within its own segment. Text that cannot be a segment is a `RangeError`: `''`, `'.'`,
 * `'..'`, or half of a surrogate pair.
 *
 * Given only a pattern that has parameters, it waits for them, as in `mapB(hrefOf(pattern))`.
 *
 * @example
 * hrefOf('/article/:slug', { slug: 'either/or' }) // => '/article/either%2For'
 * pipe({ id: 7 }, hrefOf('/order/:id')) // => '/order/7'
 * hrefOf('/about') // => '/about'
 * @category Routing
 */
export function hrefOf<Pattern extends string>(
  pattern: Pattern,
  params: RouteParams<Pattern, string | number>,
): string
export function hrefOf<Pattern extends string>(
  pattern: string extends Pattern ? never : Pattern,
): [ParamName<Pattern>] extends [never]
  ? string
  : (params: RouteParams<Pattern, string | number>) => string
export function hrefOf(pattern: string, params?: Values): unknown {
  const hasParams = parsePattern('hrefOf', pattern).some(isParam)
  const fill = (values: Values | undefined): string => {
    if (typeof values !== 'object' || !values) {
      throw wrongArgument('hrefOf', 'a record of parameters', values)
    }
    return pattern.replace(/\/:([^/]+)/g, (_, name: string) => `/${segmentFor(name, values)}`)
  }
  if (!hasParams) return pattern
  return arguments.length < 2 ? fill : fill(params)
}
