import { fromBinderE, isBehavior, retryE, valueNow } from '@pikelet/core'
import type { EventStream, RetryOptions } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import type { WebServiceError } from '../error.js'
import { conclude } from '../outcome.js'
import { retryAfter } from '../retryAfter.js'
import { aDuration, aFunction, checkSetting, checkSettings, type Rule } from '../settings.js'
import type { Prepared } from './prepare.js'
import { bodyOf, send } from './send.js'

const aCount: Rule = [
  'a whole number of 0 or more',
  (count) => count === Infinity || (Number.isInteger(count) && (count as number) >= 0),
]

export function checkRetry(operator: string, retry: RetryOptions): void {
  checkSettings(operator, 'retry to be options such as { retries: 3 }', retry, {
    retries: aCount,
    delay: [
      `${aDuration[0]}, or a function`,
      (delay) => aDuration[1](delay) || aFunction[1](delay),
    ],
    isRetryable: aFunction,
  })
  checkSetting(operator, 'retries', aCount, retry.retries)
}

function delayOf({ delay = 0 }: RetryOptions, attempt: number, error: unknown): number {
  if (typeof delay === 'function') return delay(attempt, error)
  return isBehavior(delay) ? valueNow(delay) : delay
}

/** The body of a response, after as many attempts as `retry` allows. It honours `Retry-After`. */
export function retrying(prepared: Prepared, retry: RetryOptions): EventStream<unknown> {
  const delay = (attempt: number, error: unknown): number =>
    Math.max(delayOf(retry, attempt, error) || 0, retryAfter((error as WebServiceError).headers))
  const response = (): EventStream<unknown> =>
    fromBinderE((sink) => send(prepared, (outcome) => conclude(sink, bodyOf(outcome))))
  return retryE({ ...retry, delay }, () => describedAs('request', [prepared.url], response()))
}
