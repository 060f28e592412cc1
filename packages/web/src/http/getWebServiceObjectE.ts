import type { EventStream } from '@pikelet/core'
import type { InferredRequest, ResponseTo } from './request.js'
import { responses } from './responses.js'

/**
 * Sends each request and gives the responses as they arrive, which may be in another order. A
 * failure is an error event with a {@link WebServiceError}, a malformed request is one with a
 * `TypeError`, and the stream goes on. Going to sleep aborts what is in flight.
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
