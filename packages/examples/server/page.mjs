import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { bundle, inspector } from './bundle.mjs'
import { sendFile } from './files.mjs'
import { notFound, send } from './http.mjs'
import { readSources } from './sources.mjs'
import { pageView } from './views/page.mjs'

async function serverIn(folder) {
  const file = join(folder, 'server.mjs')
  return existsSync(file) ? import(pathToFileURL(file)) : {}
}

/** Answers everything below one page's address: the page, its bundle and its own routes. */
export async function pageHandler(page, pages) {
  const server = await serverIn(page.folder)
  const routes = new Map(Object.entries(server.routes ?? {}))
  let bundled

  // Each visit calls this, so a reload shows an edit.
  async function refresh() {
    if (!bundled || bundled.isStale()) bundled = await bundle(page.folder, inspector)
    return bundled
  }

  async function sendBesideSource(response) {
    const { files } = await refresh()
    const sources = await readSources(page.folder)
    const view = pageView({ page, pages, sources, isStyled: files.has('style.css') })
    send(response, 'index.html', view)
  }

  async function sendApplication(response) {
    await refresh()
    // Its users link to pictures of their own.
    response.setHeader('content-security-policy', "default-src 'self'; img-src 'self' https:")
    return sendFile(response, page.folder, 'index.html')
  }

  return async ({ method, path, ...exchange }) => {
    const route = routes.get(`${method} ${path}`)
    if (route) return route(exchange)
    if (server.api && path.startsWith('api/')) return server.api({ method, ...exchange })
    if (method !== 'GET') throw notFound()

    if (`/${page.name}/${path}` === page.url) return sendBesideSource(exchange.response)
    const { files } = bundled ?? (await refresh())
    if (files.has(path)) return send(exchange.response, path, files.get(path))
    if (!page.standalone) throw notFound()
    return sendApplication(exchange.response)
  }
}
