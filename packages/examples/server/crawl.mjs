// Fetches everything that the site's pages lead to.
import { unescapeAll } from './markdown.mjs'

const linkPatterns = {
  'text/html': /<[^>]*?\s(?:href|src)="([^"]*)"/g,
  'text/css': /url\("?([^")]+)/g,
  // A script leads to its source map, and to the chunks that esbuild has split from it.
  'text/javascript': /(?:^\/\/# sourceMappingURL=|"\.\/(?=\S+-\w{8}\.js"))([^"\n]+)/gm,
}

const found = (pattern, body) => [...String(body).matchAll(pattern)].map((it) => unescapeAll(it[1]))

/**
 * Follows the links within `origin`, from the paths `starts`. Gives the `files` by path, and a
 * sentence in `problems` for each link to a missing page or heading.
 */
export async function crawl(origin, starts) {
  const files = new Map()
  const problems = new Set()
  const links = starts.map((path) => ({ from: 'The site', url: new URL(path, origin) }))

  async function load(url) {
    const response = await fetch(url, { redirect: 'manual' })
    const body = Buffer.from(await response.arrayBuffer())
    if (!response.ok) return undefined
    const type = response.headers.get('content-type').split(';')[0]
    for (const link of type in linkPatterns ? found(linkPatterns[type], body) : []) {
      links.push({ from: url.pathname, url: new URL(link, url) })
    }
    return { type, body, ids: new Set(found(/<[^>]*?\sid="([^"]*)"/g, body)) }
  }

  // `load` adds to `links` as this goes.
  for (const { from, url } of links) {
    if (url.origin !== origin) continue
    if (!files.has(url.pathname)) files.set(url.pathname, await load(url))
    const file = files.get(url.pathname)
    if (!file || (url.hash && !file.ids.has(decodeURIComponent(url.hash.slice(1))))) {
      problems.add(`${from} links to ${url.pathname}${url.hash}, which does not exist.`)
    }
  }
  return { files: [...files].filter(([, file]) => file), problems: [...problems] }
}
