import { prepare } from './prepare.js'
import type { ResponseTo, WebRequest } from './request.js'
import { send } from './send.js'

/**
 * Sends a request now, and gives a promise of the body of the response. The promise rejects with a
 * {@link WebServiceError} if the request fails. A malformed request throws a `TypeError` at once.
 *
 * The request belongs to no scope. Use it for a write that must finish even if the view that made
 * it closes, as after "Save and close".
 *
 * @example
 * const save = (text: string) => sendRequest({ url: '/notes/7', method: 'PUT', body: text })
 * @category Requests
 */
export function sendRequest<R extends WebRequest>(request: R): Promise<ResponseTo<R>> {
  const prepared = prepare('sendRequest', request)
  return new Promise((resolve, reject) => {
    send(prepared, (outcome) =>
      'value' in outcome ? resolve(outcome.value.body as ResponseTo<R>) : reject(outcome.error),
    )
  })
}
