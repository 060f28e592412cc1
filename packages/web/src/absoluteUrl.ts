/** Resolves a URL against the page, if there is one. A fragment is never sent. */
export function absoluteUrl(operator: string, url: string | URL, schemes: string[]): string {
  const base = globalThis.document?.baseURI ?? globalThis.location?.href
  const resolved = URL.canParse(url, base) ? new URL(url, base) : undefined
  if (resolved && schemes.includes(resolved.protocol)) return resolved.href.replace(/#.*/s, '')
  const expected = `a valid URL that starts with ${schemes.join(' or ')}`
  throw new TypeError(`${operator} expected ${expected} but got "${url}"`)
}
