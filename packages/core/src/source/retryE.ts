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
 * The options that tell `retryE` when to try again.
 *
 * @category Errors
 */
export interface RetryOptions {
  /** How many attempts may follow the first. It may be `Infinity`. */
  readonly retries: number
  /**
   * Milliseconds to wait before each retry, 0 by default. A function gets the number of the retry,
   * from 1, and the error.
   */
  readonly delay?: Varying<number> | ((attempt: number, error: unknown) => number) | undefined
  /** Whether an error is worth another attempt. By default, every error is. */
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
 * Follows the stream that `f` makes, and calls `f` for a new one after an error. `f` gets the
 * number of the attempt, from 0. An attempt is dropped at its first error. An error that is not
 * retried is passed on, and then the result ends.
 *
 * Make the source inside `f`, because a stream that has ended stays ended.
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

  /**
   * Whether the attempt fired nothing and made no new source, so that nothing was really retried.
   */
  const madeNoNewSource = (): boolean => {
    const [latest, previous] = upstreamIfSilent() ?? []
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
    _upstreamIfSilent: upstreamIfSilent,
  } = attempts(
    'retryE',
    make,
    () => {
      if (pausing) {
        pausing = false
        return begin()
      }
      if (madeNoNewSource())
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
