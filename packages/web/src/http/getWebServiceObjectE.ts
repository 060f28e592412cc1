import type { EventStream } from '@pikelet/core'
import type { InferredRequest, ResponseTo } from './request.js'
import { responses } from './responses.js'

/**
 * Sends each request of a stream, and fires each response as it arrives. Responses may arrive in
 * another order than their requests. A failed request is an error event with a
 * {@link WebServiceError}, and a malformed one is an error event with a `TypeError`. The stream goes
 * on after both. When its last observer stops, the requests in flight are aborted.
 *
 *     requests               a-b-----
 *     getWebServiceObjectE   ----B-A-
 *
 * @example
 * const drafts = receiverE<string>()
 * const saved = pipe(
 *   drafts,
 *   mapE((text) => ({ url: '/draft', request: 'post', fields: { text }, async: false })),
 *   getWebServiceObjectE,
 * )
 * @category Requests
 */
export const getWebServiceObjectE = <R extends InferredRequest>(
  requests: EventStream<R>,
): EventStream<ResponseTo<R>> => responses('getWebServiceObjectE', requests)
