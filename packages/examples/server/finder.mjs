// Serves the site's search: its program, and the entries that it looks through.
import { join } from 'node:path'
import { bundle } from './bundle.mjs'
import { readGuides } from './guides/read.mjs'
import { notFound, send, sendJson } from './http.mjs'
import { readExports } from './names.mjs'

const plain = (markdown) =>
  markdown
    .replace(/^ {4}.*|`|\{@link |(?<=\{@link \w+)\}/gm, '')
    .replace(/\s+/g, ' ')
    .trim()

async function entries({ root, reference, pages }) {
  const [guides, exports] = await Promise.all([readGuides(root), readExports(reference)])
  return [
    ...guides.flatMap((guide) =>
      guide.sections.map(({ level, id, title, text }) => ({
        title,
        place: level === 1 ? 'Guide' : guide.title,
        url: level === 1 ? guide.url : `${guide.url}#${id}`,
        text,
      })),
    ),
    ...pages.map(({ url, title, blurb, uses = [] }) => ({
      title,
      place: 'Gallery',
      url,
      text: plain(`${blurb} ${uses.join(', ')}`),
    })),
    ...exports.map(({ name, from, url, description }) => ({
      title: name,
      place: from,
      url,
      text: plain(description),
    })),
  ]
}

/** Answers everything below /finder/. */
export function finderHandler(site) {
  let program
  return async ({ method, path, response }) => {
    if (method !== 'GET') throw notFound()
    if (path === 'entries.json') return sendJson(response, await entries(site))
    program ??= (await bundle(join(import.meta.dirname, '../finder'))).files
    if (!program.has(path)) throw notFound()
    send(response, path, program.get(path))
  }
}
