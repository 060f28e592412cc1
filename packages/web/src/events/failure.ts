import { WebServiceError, type WebServiceErrorKind } from '../error.js'

export const operator = 'serverEventsE'

export const failure = (
  url: string | URL,
  kind: WebServiceErrorKind,
  problem: string,
  details?: { status?: number; headers?: Headers; cause?: unknown },
): WebServiceError =>
  new WebServiceError(`${operator}: gave up on ${url}: ${problem}`, {
    kind,
    request: { url },
    ...details,
  })
