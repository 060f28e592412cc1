import { fromBinderE, type EventStream } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { conclude } from '../outcome.js'
import { prepare } from './prepare.js'
import type { ResponseTo, WebRequest, WebResponse } from './request.js'
import { send } from './send.js'

/**
 * Like {@link requestE}, but it fires `{ status, headers, body }` rather than the body alone. A
 * status outside 200 to 299 is still an error event, whose {@link WebServiceError} has the headers.
 *
 * @example
 * const total = pipe(
 *   responseE({ url: '/books', response: 'json' }),
 *   mapE(({ headers }) => Number(headers.get('X-Total-Count'))),
 * )
 * @category Requests
 */
export function responseE<R extends WebRequest>(
  request: R,
): EventStream<WebResponse<ResponseTo<R>>> {
  const prepared = prepare('responseE', request)
  const response = fromBinderE((sink) => send(prepared, (outcome) => conclude(sink, outcome)))
  return describedAs('responseE', [request], response as EventStream<WebResponse<ResponseTo<R>>>)
}
