import { wrongArgument } from '@pikelet/core/extend'
import { reasonOf } from '../error.js'

type HeaderValues = Readonly<Record<string, string | undefined>>

/** The second argument of `fetch`, with its header names in lower case. */
export type Init = RequestInit & { readonly method: string; readonly headers: [string, string][] }

function headersOf(
  operator: string,
  defaults: HeaderValues,
  given: HeaderValues,
): [string, string][] {
  const headers = new Map<string, string>()
  for (const [name, value] of [...Object.entries(defaults), ...Object.entries(given)]) {
    if (value === undefined) continue
    // HTTP cannot carry other characters, and a line break would start another header.
    if (typeof value !== 'string' || /[^\t\x20-\x7e\xa0-\xff]/.test(value)) {
      const expected = `the header "${name}" to be one line of Latin-1 text`
      // The text may be a secret, so it stays out of the message.
      throw typeof value === 'string'
        ? new TypeError(`${operator} expected ${expected}. Encode it, as with encodeURIComponent`)
        : wrongArgument(operator, expected, value)
    }
    headers.set(name.toLowerCase(), value)
  }
  return [...headers]
}

function rehearse(operator: string, url: string, init: Init): Request {
  try {
    return new Request(url, init)
  } catch (cause) {
    const reason =
      typeof location === 'undefined' && !URL.canParse(url)
        ? 'outside a page, the url must be a valid absolute one'
        : reasonOf(cause)
    throw new TypeError(`${operator} cannot send ${init.method} ${url}: ${reason}`, { cause })
  }
}

/**
 * Adds headers to the settings of a `fetch`. It throws a `TypeError` now for what `fetch` would
 * refuse later, when the refusal would look like a network failure.
 */
export function checkedInit(
  operator: string,
  url: string,
  defaultHeaders: HeaderValues,
  givenHeaders: HeaderValues | undefined,
  settings: RequestInit & { readonly method: string },
): Init {
  const init = { ...settings, headers: headersOf(operator, defaultHeaders, givenHeaders ?? {}) }
  // Browsers drop headers such as Cookie without a word.
  const kept = rehearse(operator, url, init).headers
  const [dropped] = init.headers.find(([name]) => !kept.has(name)) ?? []
  if (dropped) throw new TypeError(`${operator} may not set the header "${dropped}" in a browser`)
  return init
}
