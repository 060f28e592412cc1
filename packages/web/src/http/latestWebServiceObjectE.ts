import type { EventStream } from '@pikelet/core'
import type { InferredRequest, ResponseTo } from './request.js'
import { responses } from './responses.js'

/**
 * Like {@link getWebServiceObjectE}, but each request aborts the one before it, so an old answer
 * never follows a newer request. A request with `async: false` is not aborted. The newest request
 * waits for it, its answer is dropped, and its failure is passed on.
 *
 *     requests                  a-b-----
 *     latestWebServiceObjectE   ----B---
 *
 * @example
 * const queries = receiverE<string>()
 * const results = pipe(
 *   queries,
 *   calmE(200),
 *   mapE((q) => ({ url: '/search', fields: { q }, response: 'json' })),
 *   latestWebServiceObjectE,
 * )
 * @category Requests
 */
export const latestWebServiceObjectE = <R extends InferredRequest>(
  requests: EventStream<R>,
): EventStream<ResponseTo<R>> => responses('latestWebServiceObjectE', requests, { latest: true })
