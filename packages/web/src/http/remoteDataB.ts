import {
  constantE,
  isEventStream,
  mapE,
  mapErrorE,
  mergeE,
  pipe,
  skipErrorsE,
  startsWith,
} from '@pikelet/core'
import type { Behavior, EventStream } from '@pikelet/core'
import { describedAs, wrongArgument } from '@pikelet/core/extend'
import type { WebServiceError } from '../error.js'
import type { InferredRequest, ResponseTo } from './request.js'
import { responses } from './responses.js'

/**
 * The state of a {@link remoteDataB}. The `error` is a `WebServiceError`, or a `TypeError` if the
 * request was malformed.
 *
 * @category Requests
 */
export type RemoteData<A> =
  | { readonly _tag: 'Idle' }
  | { readonly _tag: 'Loading' }
  | { readonly _tag: 'Success'; readonly value: A }
  | { readonly _tag: 'Failure'; readonly error: WebServiceError | TypeError }

/**
 * The state of the latest request: `Idle` before the first, then `Loading`, then `Success` or
 * `Failure`. Each request aborts the one before it. Like all state, it works whether or not it is
 * observed, until its scope closes. If your request is a Behavior, use {@link resourceB}.
 *
 *     requests      -a---b-c---
 *     remoteDataB   IL-S-L---F-
 *
 * The failure of an older request with `async: false` is shown too, until the latest has its answer.
 *
 * @example
 * const queries = receiverE<string>()
 * const search = pipe(
 *   queries,
 *   mapE((q) => ({ url: '/search', fields: { q }, response: 'json' })),
 *   remoteDataB,
 * )
 * valueNow(search) // => { _tag: 'Idle' }
 * @category Requests
 */
export function remoteDataB<R extends InferredRequest>(
  requests: EventStream<R>,
): Behavior<RemoteData<ResponseTo<R>>> {
  type State = RemoteData<ResponseTo<R>>
  if (!isEventStream(requests)) throw wrongArgument('remoteDataB', 'an EventStream', requests)
  // An error among the requests is no request's failure. `skipErrorsE` keeps it out of `settled`,
  // which counts as handling it, so `loading` raises it anew.
  const loading = pipe(
    requests,
    constantE<State>({ _tag: 'Loading' }),
    mapErrorE((error): never => {
      throw error
    }),
  )
  const settled = pipe(
    responses('remoteDataB', skipErrorsE(requests), { latest: true }),
    mapE((value): State => ({ _tag: 'Success', value })),
    mapErrorE((error): State => ({ _tag: 'Failure', error: error as WebServiceError | TypeError })),
  )
  const state = pipe(mergeE(loading, settled), startsWith<State>({ _tag: 'Idle' }))
  return describedAs('remoteDataB', [requests], state)
}
