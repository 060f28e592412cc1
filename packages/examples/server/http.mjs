// Reading requests and writing responses.
import { extname } from 'node:path'

/** Thrown by a route to answer with a status and a message. */
export class HttpError extends Error {
  constructor(status, message) {
    super(message)
    this.status = status
  }
}

export const notFound = () => new HttpError(404, 'There is nothing at this address.')

const types = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
}

/** Answers with `body`, as the kind of file that `name` suggests. */
export function send(response, name, body, status = 200) {
  const type = types[extname(name)] ?? 'application/octet-stream'
  response.writeHead(status, { 'content-type': type }).end(body)
}

export const sendJson = (response, value, status = 200) =>
  send(response, 'body.json', JSON.stringify(value), status)

function decodeIfSound(segment) {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}

/**
 * The request's address, and the decoded segments of its path. After the first segment, one with a
 * broken escape stays as it is, because an application has its own answer to that.
 */
export function addressOf(request) {
  try {
    if (!request.url.startsWith('/')) throw new URIError('not a path')
    const url = new URL(`http://gallery${request.url}`)
    const [, first, ...rest] = url.pathname.split('/')
    return { url, segments: [decodeURIComponent(first), ...rest.map(decodeIfSound)] }
  } catch {
    throw new HttpError(400, 'The address is malformed.')
  }
}

const maxBytes = 1 << 20

export async function readJson(request) {
  // Another site's page cannot send this type without asking first, and is never given leave.
  if (!request.headers['content-type']?.startsWith('application/json')) {
    throw new HttpError(415, 'The body must be application/json.')
  }
  const chunks = []
  let size = 0
  // Leaving the loop early would close the connection before the refusal is sent.
  for await (const chunk of request) if ((size += chunk.length) <= maxBytes) chunks.push(chunk)
  if (size > maxBytes) throw new HttpError(413, 'The body is longer than 1 MiB.')
  try {
    return JSON.parse(Buffer.concat(chunks).toString())
  } catch {
    throw new HttpError(400, 'The body is not JSON.')
  }
}
