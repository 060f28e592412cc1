import {
  aCount,
  aFunction,
  type Check,
  type Fn,
  resultOf,
  wrongParameter,
} from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import { isStream, nodeOf } from '../define/record.js'
import type { EventStream, Varying } from '../define/types.js'
import { type Failure, handle } from '../engine/errors.js'
import { whileAwake } from '../engine/lifecycle.js'
import type { Node } from '../engine/node.js'
import { readNow } from '../engine/readNow.js'
import { attempt, end, fail, passError } from '../engine/stream.js'
import { after } from '../engine/timers.js'
import { source } from '../nodes/stream.js'
import { attempts } from '../parts/attempts.js'
import { aDuration } from '../time/duration.js'

/**
 * When `retryE` tries again.
 *
 * @category Errors
 */
export interface RetryOptions {
  /** How many attempts may follow the first. It may be `Infinity`. */
  readonly retries: number
  /** Milliseconds to wait before an attempt. A function gets its number, from 1. Default: none. */
  readonly delay?: Varying<number> | ((attempt: number, error: unknown) => number) | undefined
  /** Whether an error is worth another attempt. Default: all are. */
  readonly isRetryable?: ((error: unknown) => boolean) | undefined
}

interface Policy {
  readonly _retries: number
  readonly _delay: Fn
  readonly _isRetryable: Fn
}

const aPolicy: Check<Policy> = (argument, operator) => {
  if (typeof argument !== 'object' || !argument || nodeOf(argument))
    throw wrongParameter(operator, 'options, such as { retries: 3 },', argument)
  const { retries, delay = 0, isRetryable = () => true } = argument as RetryOptions
  if (typeof delay !== 'function') aDuration(delay, operator)
  return {
    _retries: aCount(retries, operator),
    _delay: typeof delay === 'function' ? (delay as Fn) : () => delay,
    _isRetryable: aFunction(isRetryable, operator),
  }
}

function isSource(stream: Node): boolean {
  for (let edge = stream._inputs; edge; edge = edge._nextInput)
    if (isStream(edge._source)) return false
  return true
}

/** A stream that ends after `ms`, which is read now. */
function pause(ms: unknown): Node {
  const { _read: read, _behavior: behavior } = aDuration(ms, 'retryE')
  if (behavior) readNow(behavior)
  const wait = read()
  return whileAwake(source(), (node) => after(wait, () => end(node)))
}

/**
 * Follows the stream `f(0)`. At its first error it drops that stream and tries `f(1)`, and so on.
 * An error that it does not retry is passed on, and ends it. Make the source inside `f`: one that
 * has ended stays ended.
 *
 * @example
 * const flaky = (attempt: number) => (attempt < 2 ? errorE<string>('busy') : oneE('ok'))
 * await toPromise(retryE({ retries: 3, delay: (attempt) => 2 ** attempt }, flaky)) // => 'ok'
 * @category Errors
 */
export const retryE: {
  (options: RetryOptions): <A>(f: (attempt: number) => EventStream<A>) => EventStream<A>
  <A>(options: RetryOptions, f: (attempt: number) => EventStream<A>): EventStream<A>
} = /* @__PURE__ */ curry2('retryE', aPolicy, aFunction, (policy, f) => {
  const { _retries: retries, _delay: delay, _isRetryable: isRetryable } = policy
  let failed = 0
  let pausing = false
  let cause: unknown

  const make = (count: number): Node => resultOf('retryE', 'EventStream', f(count))

  /** The attempt fired nothing and had no source of its own, so it retried nothing. */
  const wasInVain = (): boolean => {
    const [latest, previous] = silence() ?? []
    return !!latest?.every((stream) => previous!.has(stream) || !isSource(stream))
  }

  const retry = (failure: Failure): boolean => {
    if (failed++ >= retries || !isRetryable(failure._error)) return false
    const ms = delay(failed, failure._error)
    if (ms === 0) begin()
    else follow(pause(ms))
    pausing = ms !== 0
    cause = handle(failure)
    return true
  }

  const {
    _node: node,
    _begin: begin,
    _follow: follow,
    _silence: silence,
  } = attempts(
    'retryE',
    make,
    () => {
      if (pausing) {
        pausing = false
        return begin()
      }
      if (wasInVain())
        fail(
          node,
          new Error(
            'retryE expected a new stream for each attempt: one that has ended stays ended',
            { cause },
          ),
        )
      end(node)
    },
    (_, failure) => {
      let retried = false
      attempt(node, () => (retried = retry(failure)))
      if (retried) return
      passError(node, failure)
      end(node)
    },
  )
  return node
})
