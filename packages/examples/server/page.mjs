import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { bundle, inspector } from './bundle.mjs'
import { notFound, send } from './http.mjs'
import { readSources } from './sources.mjs'
import { pageView } from './views/page.mjs'

async function routesIn(folder) {
  const file = join(folder, 'server.mjs')
  return new Map(existsSync(file) ? Object.entries((await import(pathToFileURL(file))).routes) : [])
}

/** Answers everything below one page's address: the page, its bundle and its own routes. */
export async function pageHandler(page, pages) {
  const routes = await routesIn(page.folder)
  let files

  return async ({ method, path, ...exchange }) => {
    const route = routes.get(`${method} ${path}`)
    if (route) return route(exchange)
    if (method !== 'GET') throw notFound()

    // Each visit bundles afresh, so a reload shows an edit.
    if (path === '' || !files) files = await bundle(page.folder, inspector)
    if (path === '') {
      const sources = await readSources(page.folder)
      const view = pageView({ page, pages, sources, isStyled: files.has('style.css') })
      return send(exchange.response, 'index.html', view)
    }
    if (!files.has(path)) throw notFound()
    send(exchange.response, path, files.get(path))
  }
}
