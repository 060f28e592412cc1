import {
  constantB,
  filterRepeatsByB,
  isBehavior,
  isEventStream,
  liftB,
  mapB,
  mapE,
  mapErrorE,
  pipe,
  scanB,
  startsWith,
  switchMapB,
} from '@pikelet/core'
import type { Behavior, EventStream, RetryOptions } from '@pikelet/core'
import { describedAs, wrongArgument } from '@pikelet/core/extend'
import { isOrdinaryObject } from '../../../internal/src/isOrdinaryObject.js'
import type { WebServiceError } from '../error.js'
import { checkSettings } from '../settings.js'
import { contentOf, isSameContent, type Content } from './content.js'
import { prepare, type Prepared } from './prepare.js'
import type { InferredRequest, ResponseTo } from './request.js'
import { checkRetry, retrying } from './retrying.js'

/**
 * The state of a {@link resourceB}. It has the tags of {@link RemoteData}. `previous` is the value
 * of the last `Success`, and is absent if there has been none since the start or the last `Idle`.
 *
 * @category Requests
 */
export type Resource<A> =
  | { readonly _tag: 'Idle' }
  | { readonly _tag: 'Loading'; readonly previous?: A }
  | { readonly _tag: 'Success'; readonly value: A }
  | { readonly _tag: 'Failure'; readonly error: WebServiceError | TypeError; readonly previous?: A }

/**
 * The settings of {@link resourceB}.
 *
 * @category Requests
 */
export interface ResourceOptions {
  /** Each event sends the present request again. */
  readonly reload?: EventStream<unknown>
  /**
   * When to try again after a failure, as for `retryE`. The state stays `Loading` meanwhile. If the
   * server's `Retry-After` asks for a longer wait than `delay`, that wait is used.
   */
  readonly retry?: RetryOptions
}

/** A request that is ready to send, the error of a malformed one, or `null` for none. */
type Wanted = { readonly prepared: Prepared; readonly content: Content } | TypeError | null

const operator = 'resourceB'

function toWanted(request: unknown): Wanted {
  if (request === null) return null
  try {
    const prepared = prepare(operator, request)
    return { prepared, content: contentOf(prepared) }
  } catch (error) {
    return error as TypeError
  }
}

const isRepeat = (a: Wanted, b: Wanted): boolean =>
  !!a && !!b && 'content' in a && 'content' in b && isSameContent(a.content, b.content)

function checkArguments(request: unknown, options: ResourceOptions): void {
  if (isEventStream(request)) {
    const advice = 'use startsWith(null), or remoteDataB'
    throw wrongArgument(operator, 'a request or a Behavior of one', request, advice)
  }
  if (request !== null && !isBehavior(request)) prepare(operator, request)
  checkSettings(operator, 'an object of options', options, {
    reload: ['an EventStream', isEventStream],
    retry: ['options such as { retries: 3 }', isOrdinaryObject],
  })
  if (options.retry) checkRetry(operator, options.retry)
}

/**
 * Loads a request, and holds its state: `Loading` from the start, then `Success` or `Failure`. While
 * new data loads, or after it has failed to, the old data is still there as `previous`.
 *
 * The request may be a Behavior. Each change aborts the request in flight and sends the new one,
 * unless the two would send the same thing. `null` means that there is nothing to load: the state
 * is `Idle`. Like all state, a resource works whether or not it is observed, until its scope closes.
 *
 * @example
 * const query = atomB('')
 * const books = pipe(
 *   query,
 *   mapB((q) => (q === '' ? null : { url: '/books', fields: { q }, response: 'json' })),
 *   resourceB,
 * )
 * valueNow(books) // => { _tag: 'Idle' }
 * @category Requests
 */
export function resourceB<R extends InferredRequest>(
  request: R | null | Behavior<R | null>,
  options: ResourceOptions = {},
): Behavior<Resource<ResponseTo<R>>> {
  type State = Resource<unknown>
  checkArguments(request, options)
  const { reload, retry = { retries: 0 } } = options
  /** The state to show during the next request. It remembers the last good value. */
  let loading: State & { _tag: 'Loading' } = { _tag: 'Loading' }
  const idle = constantB<State>({ _tag: 'Idle' })

  function succeed(value: unknown): State {
    loading = { _tag: 'Loading', previous: value }
    return { _tag: 'Success', value }
  }

  const fail = (error: unknown): State => ({
    ...loading,
    _tag: 'Failure',
    error: error as WebServiceError | TypeError,
  })

  function load(wanted: Wanted): Behavior<State> {
    if (wanted === null) {
      loading = { _tag: 'Loading' }
      return idle
    }
    if (!('prepared' in wanted)) return constantB(fail(wanted))
    return pipe(
      retrying(wanted.prepared, retry),
      mapE(succeed),
      mapErrorE(fail),
      startsWith(loading),
    )
  }

  const requests: Behavior<unknown> = isBehavior(request) ? request : constantB(request)
  const distinct = pipe(requests, mapB(toWanted), filterRepeatsByB(isRepeat))
  const reloads = reload ? scanB(0, (count) => count + 1, reload) : constantB(0)
  // A new object for each reload, so that the switch below sees a change.
  const turns = liftB((wanted: Wanted, _count: number) => ({ wanted }), distinct, reloads)
  const state = switchMapB(({ wanted }) => load(wanted), turns)
  return describedAs(operator, [request], state as Behavior<Resource<ResponseTo<R>>>)
}
