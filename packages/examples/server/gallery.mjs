import { existsSync } from 'node:fs'
import { sendFile } from './files.mjs'
import { finderHandler } from './finder.mjs'
import { guidesHandler } from './guides/handler.mjs'
import { addressOf, HttpError, notFound, send } from './http.mjs'
import { pageHandler } from './page.mjs'
import { indexView } from './views/index.mjs'
import { problemView } from './views/problem.mjs'

const headers = new Map([
  ['content-security-policy', "default-src 'self'"],
  ['x-content-type-options', 'nosniff'],
  ['cache-control', 'no-store'],
])

const filesOf =
  (folder, ifMissing = notFound) =>
  ({ method, path, response }) => {
    if (method !== 'GET') throw notFound()
    if (!existsSync(folder)) throw ifMissing()
    return sendFile(response, folder, path)
  }

const noReference = () => new HttpError(404, 'The reference is not built. Run: npm run reference')

function sendProblem(request, response, error) {
  const isExpected = error instanceof HttpError
  if (!isExpected && !response.destroyed) console.error(error)
  if (response.headersSent) return response.destroy()
  const status = isExpected ? error.status : 500
  if (request.headers.accept?.includes('text/html')) {
    send(response, 'problem.html', problemView(status, error.message), status)
  } else {
    send(response, 'problem.txt', error.message, status)
  }
}

/** The request listener. The first segment of a path chooses the section that answers. */
export async function gallery({ pages, assets, reference, root }) {
  const sections = new Map([
    ['assets', filesOf(assets)],
    ['finder', finderHandler({ root, reference, pages })],
    ['guides', guidesHandler({ root, reference })],
    ['reference', filesOf(reference, noReference)],
  ])
  for (const page of pages) sections.set(page.name, await pageHandler(page, pages))

  async function answer(request, response) {
    const { url, segments } = addressOf(request)
    const [name, ...rest] = segments
    const method = request.method === 'HEAD' ? 'GET' : request.method
    if (url.pathname === '/' && method === 'GET') {
      return send(response, 'index.html', indexView(pages))
    }
    const section = sections.get(name)
    if (!section) throw notFound()
    // A section's relative links need the closing slash.
    if (rest.length === 0) return response.writeHead(308, { location: `/${name}/` }).end()
    return section({ method, path: rest.join('/'), url, request, response })
  }

  return (request, response) => {
    response.setHeaders(headers)
    answer(request, response).catch((error) => sendProblem(request, response, error))
  }
}
