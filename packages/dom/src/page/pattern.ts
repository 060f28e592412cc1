import { wrongArgument } from '@pikelet/core/extend'

/** The names of the parameters in a pattern. */
export type ParamName<Pattern extends string> = Pattern extends `${string}/:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Tail}`
    ? Name | ParamName<`/${Tail}`>
    : Rest
  : never

/**
 * The parameters of a pattern: `{ slug: string }` for `'/article/:slug'`. The compiler can read a
 * pattern only from a literal type, so write `as const` after a table of them.
 *
 * @category Routing
 */
export type RouteParams<Pattern extends string, Value = string> = string extends Pattern
  ? { readonly [name: string]: Value }
  : { readonly [Name in ParamName<Pattern>]: Value }

/** What lies between the slashes of a path. A trailing slash makes no difference. */
export const segmentsOf = (path: string): string[] => path.replace(/\/$/, '').split('/').slice(1)

export const isParam = (segment: string): boolean => segment[0] === ':'

/** Text with its escapes decoded, or `undefined` if one of them is broken. */
export const decoded = (text: string): string | undefined => {
  try {
    return decodeURIComponent(text)
  } catch {
    return undefined
  }
}

const flawIn = (pattern: string): string | undefined => {
  const segments = segmentsOf(pattern)
  const params = segments.filter(isParam)
  if (pattern[0] !== '/') return 'start it with a slash'
  if (/[?#*\\\t\n\r]/.test(pattern)) return 'it takes only plain segments and :names'
  if (segments.some((it) => /^(:|\.{0,2})$/.test(decoded(it) ?? ''))) {
    return 'a segment is empty, is only dots or has a broken escape'
  }
  return new Set(params).size < params.length ? 'a name is repeated' : undefined
}

/** The segments of a pattern, once it is checked. Errors name `operator`. */
export const parsePattern = (operator: string, pattern: unknown): string[] => {
  const expected = "a pattern such as '/article/:slug'"
  if (typeof pattern !== 'string') throw wrongArgument(operator, expected, pattern)
  const flaw = flawIn(pattern)
  if (flaw) throw wrongArgument(operator, expected, pattern, flaw)
  return segmentsOf(pattern)
}
