import { after } from '../after.js'
import type { Outcome } from '../outcome.js'
import { failure, statusFailure, type Exchange } from './exchange.js'
import type { Prepared } from './prepare.js'
import { receive } from './receive.js'
import type { WebResponse } from './request.js'

type ResponseOutcome = Outcome<WebResponse<unknown>>

export const bodyOf = (outcome: ResponseOutcome): Outcome =>
  'value' in outcome ? { value: outcome.value.body } : outcome

/** Sends a request, and calls `settle` once, later, unless the returned function aborts it first. */
export function send(prepared: Prepared, settle: (outcome: ResponseOutcome) => void): () => void {
  const exchange: Exchange = { ...prepared }
  const controller = new AbortController()
  const { timeout = Infinity } = prepared.request
  const stopTimer = after(timeout, timeOut)

  function timeOut(): void {
    const { response } = exchange
    // A server that has refused the request has answered it, even if its explanation stalls.
    const isRefused = response && !response.ok
    finish({
      error: isRefused
        ? statusFailure(exchange, response)
        : failure(exchange, 'timeout', 'timed out'),
    })
  }

  function abort(): void {
    stopTimer()
    controller.abort()
  }

  function finish(outcome: ResponseOutcome): void {
    if (controller.signal.aborted) return
    // This also hangs up on a body that was left half read.
    abort()
    settle(outcome)
  }

  receive(exchange, controller.signal).then(
    (value) => finish({ value }),
    (error: unknown) => finish({ error }),
  )
  return abort
}
