import type { Rule } from '../settings.js'

/**
 * The part of [Standard Schema](https://standardschema.dev) that a request uses. The schemas of zod,
 * valibot and ArkType all fit it. `A` is the type of a value that has passed.
 *
 * @category Requests
 */
export interface StandardSchema<A = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Validation | Promise<Validation>
    readonly types?: { readonly output: A } | undefined
  }
}

type Validation =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly Issue[] }

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

export const aSchema: Rule = [
  'a Standard Schema, such as one of zod or valibot',
  (schema) => typeof Object(schema)['~standard']?.validate === 'function',
]

/** The first issue and where it is, such as `books.0.title: Expected a string (and 2 more)`. */
export function summaryOf(issues: readonly Issue[]): string {
  const { message = 'no reason given', path = [] } = issues[0] ?? {}
  const place = Array.from(path, (part) => String(typeof part === 'object' ? part.key : part))
  const others = issues.length > 1 ? ` (and ${issues.length - 1} more)` : ''
  return (place.length > 0 ? `${place.join('.')}: ` : '') + message + others
}
