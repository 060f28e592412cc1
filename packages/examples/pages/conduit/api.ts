// Sends calls as the user who is signed in, and puts their failures into words.
import {
  liftB,
  mergeE,
  onValue,
  receiverE,
  retryE,
  sendEvent,
  setB,
  toPromise,
  valueNow,
  type Behavior,
  type EventStream,
} from 'pikelet'
import { requestE, resourceB, sendRequest, WebServiceError } from 'pikelet/web'
import * as v from 'valibot'
import type { Call } from './endpoints.js'
import { Refusal, type User } from './schemas.js'
import { session } from './session.js'
import { notify } from './views/notice.js'

const signed = <A>(call: Call<A>, user: User | null) => ({
  ...call,
  headers: { authorization: user ? `Token ${user.token}` : undefined },
  timeout: 15_000,
})

export const statusOf = (error: unknown) =>
  error instanceof WebServiceError ? error.status : undefined

// With 503 the server says that it did nothing, so even a write is safe to repeat.
const retry = { retries: 3, delay: 200, isRetryable: (error: unknown) => statusOf(error) === 503 }

/** Signs out if the server has refused the present token. The page then loads as for a visitor. */
function noticeExpiry(error: unknown) {
  if (!(error instanceof WebServiceError) || error.status !== 401) return
  if (error.request.headers?.authorization !== `Token ${valueNow(session)?.token}`) return
  setB(null, session)
  notify('Your session has expired. Sign in again to carry on.')
}

function rethrow(error: unknown): never {
  noticeExpiry(error)
  throw error
}

const saves = receiverE<void>()

/** Loads `call`, and again when the user changes, after each save, and on `reload`. */
export function load<A>(call: Behavior<Call<A>>, reload: EventStream<unknown>) {
  const request = liftB((now, user) => signed(now, user), call, session)
  const resource = resourceB(request, { retry, reload: mergeE(reload, saves) })
  onValue((state) => state._tag === 'Failure' && noticeExpiry(state.error), resource)
  return resource
}

/** Tries a write once. It goes on if the user leaves the page. */
export const send = <A>(call: Call<A>) =>
  sendRequest(signed(call, valueNow(session))).catch(rethrow)

/** Like `send`, for what the user has typed: it waits out a busy server, and refreshes the page. */
export async function save<A>(call: Call<A>) {
  const request = signed(call, valueNow(session))
  const answer = await toPromise(retryE(retry, () => requestE(request))).catch(rethrow)
  sendEvent(undefined, saves)
  return answer
}

/** What went wrong, as sentences for the user. */
export function explain(error: unknown): string[] {
  if (!(error instanceof WebServiceError)) return ['Something went wrong.']
  if (error.kind === 'network' || error.kind === 'timeout') return ['The server cannot be reached.']
  if (error.kind !== 'status') return ['The server’s answer makes no sense.']
  const refusal = v.safeParse(Refusal, error.body)
  const sentences = Object.entries(refusal.success ? refusal.output.errors : {}).flatMap(
    ([name, problems]) =>
      problems.map((problem) => `${name.charAt(0).toUpperCase()}${name.slice(1)} ${problem}.`),
  )
  return sentences.length > 0 ? sentences : [`The server failed, with status ${error.status}.`]
}
