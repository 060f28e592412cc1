/** What a `Content-Type` header says. `essence` is the type alone, such as `text/html`. */
export interface ContentType {
  readonly essence?: string
  readonly charset?: string
}

/** Splits at each `separator` that is not inside double quotes. */
const split = (text: string, separator: ',' | ';'): string[] =>
  text.match(new RegExp(`(?:"(?:\\\\.|[^"\\\\])*"?|[^"${separator}])+`, 'g')) ?? []

const charsetIn = (parameters: string[]): string | undefined =>
  parameters.map((it) => /^\s*charset\s*=\s*["']?([^"'\s]+)/i.exec(it)?.[1]).find(Boolean)

/**
 * Reads `Content-Type` as the Fetch standard does. Of several values the last valid one counts, and
 * it inherits the charset of an earlier value of the same type.
 */
export function contentTypeOf(headers: Headers): ContentType {
  let found: ContentType = {}
  let inherited: string | undefined
  for (const value of split(headers.get('content-type') ?? '', ',')) {
    const [type = '', ...parameters] = split(value, ';')
    const essence = type.trim().toLowerCase()
    if (!/^[^\s/]+\/[^\s/]+$/.test(essence) || essence === '*/*') continue
    const charset = charsetIn(parameters)
    if (essence !== found.essence) inherited = charset
    found = { essence, charset: charset ?? inherited }
  }
  return found
}
