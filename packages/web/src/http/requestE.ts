import { fromBinderE, type EventStream } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import { conclude } from '../outcome.js'
import { prepare } from './prepare.js'
import type { ResponseTo, WebRequest } from './request.js'
import { bodyOf, send } from './send.js'

/**
 * A stream that sends one request, fires the body of the response, and ends. If the request fails,
 * it fires an error event with a {@link WebServiceError} instead.
 *
 * The request is sent when the stream is first observed, and aborted if the last observer stops
 * before the response arrives. A malformed request throws a `TypeError` at once.
 *
 * @example
 * const motto = pipe(requestE({ url: '/motto', timeout: 5000 }), startsWith('Loading'))
 * @category Requests
 */
export function requestE<R extends WebRequest>(request: R): EventStream<ResponseTo<R>> {
  const prepared = prepare('requestE', request)
  const response = fromBinderE((sink) =>
    send(prepared, (outcome) => conclude(sink, bodyOf(outcome))),
  )
  return describedAs('requestE', [request], response as EventStream<ResponseTo<R>>)
}
