import type { EventStream } from '@pikelet/core'
import type { InferredRequest, ResponseTo } from './request.js'
import { responses } from './responses.js'

/**
 * Like {@link getWebServiceObjectE}, for a service on another origin, which must allow yours by
 * CORS. No cookies are sent unless a request asks with `credentials`.
 *
 * @example
 * const towns = receiverE<string>()
 * const forecasts = pipe(
 *   towns,
 *   mapE((town) => ({ url: 'https://weather.example/today', fields: { town } })),
 *   getForeignWebServiceObjectE,
 * )
 * @category Requests
 */
export const getForeignWebServiceObjectE = <R extends InferredRequest>(
  requests: EventStream<R>,
): EventStream<ResponseTo<R>> =>
  responses('getForeignWebServiceObjectE', requests, { credentials: 'omit' })
