// Reads the guides: README.md, CONTRIBUTING.md and the Markdown in docs/.
import { readdir, readFile } from 'node:fs/promises'
import { basename, join, posix } from 'node:path'
import { sectionsOf } from '../markdown.mjs'
import { contents } from './contents.mjs'

/** The site's address for a file of the repository. */
function urlOf(path) {
  if (path === 'README.md') return '/guides/'
  if (path === 'docs/api.md') return '/reference/'
  if (path === 'LICENSE') return '/guides/licence.txt'
  if (path === 'packages/examples/README.md') return '/#gallery'
  const [, example] = /^packages\/examples\/pages\/([^/]+)/.exec(path) ?? []
  if (example) return `/${example}/`
  const name = path.replace(/^docs\//, '')
  return `/guides/${name.endsWith('.md') ? name.toLowerCase().replace(/md$/, 'html') : name}`
}

/** The site's address for a link that is written in the file `path`. */
const urlOfLink = (path) => (link) =>
  /^(\w+:|#|\/)/.test(link)
    ? link
    : link.replace(/^[^#]*/, (file) => urlOf(posix.join(posix.dirname(path), file)))

/** The last reading of each guide. Every visit needs all of them, and few will have changed. */
const lastRead = new Map()

async function readGuide(root, path) {
  const name = basename(path, '.md')
  const text = await readFile(join(root, path), 'utf8')
  if (lastRead.get(path)?.text !== text) lastRead.set(path, { text, sections: sectionsOf(text) })
  const { sections } = lastRead.get(path)
  return {
    name,
    text,
    sections,
    title: name === 'README' ? 'Overview' : (sections[0]?.title ?? name),
    group: Object.keys(contents).find((group) => contents[group].includes(name)) ?? 'More',
    url: urlOf(path),
    urlOfLink: urlOfLink(path),
  }
}

/** The guides of the repository at `root`, in reading order. */
export async function readGuides(root) {
  const docs = (await readdir(join(root, 'docs'))).filter((it) => /(?<!^api)\.md$/.test(it))
  const paths = ['README.md', 'CONTRIBUTING.md', ...docs.map((name) => `docs/${name}`)]
  const order = Object.values(contents).flat()
  const placeOf = ({ name }) => (order.includes(name) ? order.indexOf(name) : order.length)
  const guides = await Promise.all(paths.map((path) => readGuide(root, path)))
  return guides.sort((a, b) => placeOf(a) - placeOf(b))
}
