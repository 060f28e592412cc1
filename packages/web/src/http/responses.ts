import { flatMapE, fromBinderE, isEventStream, type EventStream, type Sink } from '@pikelet/core'
import { describedAs, wrongArgument } from '@pikelet/core/extend'
import { conclude, type Outcome } from '../outcome.js'
import { prepare, type Prepared } from './prepare.js'
import type { InferredRequest, ResponseTo } from './request.js'
import { bodyOf, send } from './send.js'

/** Limits on the requests of one stream that are waiting or in flight. */
const maxPending = 10_000
const maxPendingBytes = 268_435_456

/** Roughly the memory that a request holds. A `Blob` or a form is not counted: it may be on disk. */
const weightOf = ({ url, init: { body } }: Prepared): number =>
  url.length + (typeof body === 'string' ? body.length : (Object(body).byteLength ?? 0))

interface Call {
  readonly prepared: Prepared
  readonly sink: Sink<unknown>
  abort?: () => void
}

/** Answers a stream of requests. With `latest`, each request takes the place of those before it. */
export function responses<R extends InferredRequest>(
  operator: string,
  requests: EventStream<R>,
  { latest, credentials }: { latest?: boolean; credentials?: RequestCredentials } = {},
): EventStream<ResponseTo<R>> {
  if (!isEventStream(requests)) throw wrongArgument(operator, 'an EventStream', requests)
  const waiting = new Set<Call>()
  /** The request in flight with `async: false`, if there is one. */
  let blocker: Call | undefined
  /** Kept only with `latest`. */
  let newest: Call | undefined
  let requestsSoFar = 0
  let pending = 0
  let pendingBytes = 0

  function sendWaiting(): void {
    for (const call of waiting) {
      if (blocker) return
      waiting.delete(call)
      if (call.prepared.request.async === false) blocker = call
      call.abort = send(call.prepared, (outcome) => settle(call, bodyOf(outcome)))
    }
  }

  function settle(call: Call, outcome: Outcome): void {
    const isStale = latest && call !== newest
    if (call === blocker) {
      blocker = undefined
      sendWaiting()
    }
    // Only a blocker outlives its successor. Its answer is of no use, but its failure is news.
    if (isStale && 'value' in outcome) call.sink.end()
    else conclude(call.sink, outcome)
  }

  /** Sends nothing that waits: a blocker is dropped only on sleep, and then so are all the rest. */
  function drop(call: Call): void {
    call.abort?.()
    waiting.delete(call)
    if (call === blocker) blocker = undefined
    if (call === newest) newest = undefined
  }

  function retireNewest(): void {
    const call = newest
    newest = undefined
    if (!call || call === blocker) return
    drop(call)
    call.sink.end()
  }

  const answers = flatMapE((request: R) => {
    retireNewest()
    const turn = ++requestsSoFar
    const prepared = prepare(operator, request, credentials)
    const response = fromBinderE((sink) => {
      // It wakes once the step's other requests are in, so it may be stale before it is sent.
      if (latest && turn !== requestsSoFar) return sink.end()
      if (pending >= maxPending || pendingBytes > maxPendingBytes) {
        const limit = pending >= maxPending ? `${maxPending} requests` : `${maxPendingBytes} bytes`
        const problem = `cannot send to ${prepared.url}: ${limit} are already pending`
        return conclude(sink, { error: new RangeError(`${operator} ${problem}`) })
      }
      const call: Call = { prepared, sink }
      const weight = weightOf(prepared)
      pending++
      pendingBytes += weight
      if (latest) newest = call
      waiting.add(call)
      sendWaiting()
      return () => {
        pending--
        pendingBytes -= weight
        drop(call)
      }
    })
    return describedAs('request', [prepared.url], response)
  }, requests)
  return describedAs(operator, [requests], answers as EventStream<ResponseTo<R>>)
}
