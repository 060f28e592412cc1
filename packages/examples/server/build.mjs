// Writes the site as static files, and checks its links. The files work in any folder of any host.
//
//     node packages/examples/server/build.mjs
import { existsSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { report } from '../../../scripts/lib/report.mjs'
import { write } from '../../../scripts/lib/workspace.mjs'
import { crawl } from './crawl.mjs'
import { gallery } from './gallery.mjs'
import { listen } from './listen.mjs'
import { siteSources } from './site.mjs'

const site = await siteSources()
for (const page of site.pages) page.lacksServer = existsSync(join(page.folder, 'server.mjs'))

const server = createServer(await gallery(site))
const { origin } = new URL(await listen(server, { usual: 0 }))
const { files, problems } = await crawl(origin, ['/', '/finder/main.js', '/finder/entries.json'])
server.close().closeAllConnections()

const folder = join(site.root, 'build/site')
rmSync(folder, { recursive: true, force: true })
const pages = new Set(files.flatMap(([path, { type }]) => (type === 'text/html' ? path : [])))

/** A plain host knows a page only by its extension. */
const staticPath = (path) => (pages.has(path) && !/(\/|\.html)$/.test(path) ? `${path}.html` : path)

/** The page at `path`, with each link from the site's root made relative. */
function relative(path, page) {
  const root = '../'.repeat(path.split('/').length - 2) || './'
  return String(page).replace(
    /(<[^>]*?\s(?:href|src)=")(\/(?!\/)[^"#]*)/g,
    (_, start, target) => start + root + staticPath(target).slice(1),
  )
}

for (const [path, { body }] of files) {
  const name = decodeURIComponent(staticPath(path)).replace(/\/$/, '/index.html')
  write(join(folder, name), pages.has(path) ? relative(path, body) : body)
}
report(problems, `The site is in build/site: ${files.length} files, and no broken link.`)
