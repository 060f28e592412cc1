// The RealWorld API, in memory, below /conduit/api/.
import { HttpError, readJson, sendJson } from '../../server/http.mjs'
import { articleRoutes } from './server/articles.mjs'
import { commentRoutes } from './server/comments.mjs'
import { Refusal } from './server/refusal.mjs'
import { addSamples } from './server/samples.mjs'
import { makeTrouble, troubleRoutes } from './server/trouble.mjs'
import { userOf, userRoutes } from './server/users.mjs'

const routes = Object.entries({
  ...userRoutes,
  ...articleRoutes,
  ...commentRoutes,
  ...troubleRoutes,
})
  // 'GET articles/:slug' becomes /^GET articles\/(?<slug>[^/]+)$/.
  .map(([key, answer]) => [new RegExp(`^${key.replace(/:(\w+)/g, '(?<$1>[^/]+)')}$`), answer])

await addSamples()

function findRoute(line) {
  const [pattern, answer] = routes.find(([pattern]) => pattern.test(line)) ?? []
  if (!pattern) throw new Refusal(404, { address: ['was not found'] })
  try {
    const params = Object.entries(pattern.exec(line).groups ?? {})
    return [answer, Object.fromEntries(params.map(([name, it]) => [name, decodeURIComponent(it)]))]
  } catch {
    throw new Refusal(400, { address: ['is malformed'] })
  }
}

export async function api({ method, url, request, response }) {
  const path = url.pathname.split('/').slice(3).join('/')
  const line = `${method} ${path}`
  try {
    // The body is read before any delay, so a write arrives even if its sender has left by then.
    const hasBody = request.headers['transfer-encoding'] || +request.headers['content-length']
    const body = hasBody ? await readJson(request) : undefined
    if (path !== 'trouble') await makeTrouble(line + url.search)
    const [answer, params] = findRoute(line)
    const viewer = userOf(request.headers.authorization)
    const { status, ...result } = await answer({ ...params, query: url.searchParams, body, viewer })
    sendJson(response, result, status)
  } catch (error) {
    if (!(error instanceof HttpError)) throw error
    sendJson(response, { errors: error.errors ?? { request: [error.message] } }, error.status)
  }
}
