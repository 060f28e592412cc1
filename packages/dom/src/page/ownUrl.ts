/**
 * `url` as the page would resolve it, if the page's history can take it. That rules out other
 * origins, and also `blob:` URLs and those with a password, which may have the same origin.
 */
export const ownUrl = (url: string | URL): URL | undefined => {
  try {
    const [here, there] = [new URL(location.href), new URL(url, document.baseURI)]
    const parts = ['protocol', 'host', 'username', 'password'] as const
    return parts.every((part) => there[part] === here[part]) ? there : undefined
  } catch {
    return undefined
  }
}
