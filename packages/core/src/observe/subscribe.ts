import { aFunction, anObservable, type Check, wrongParameter } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import { isObservable } from '../define/record.js'
import type { Consumer } from '../define/signatures.js'
import type { Observable } from '../define/types.js'
import { noop } from '../engine/node.js'
import { observe } from '../engine/observer.js'
import type { Stop } from '../engine/stop.js'

/**
 * The callbacks of `subscribe`. An error that meets no `error` callback is reported.
 *
 * @category Observing
 */
export interface Observer<A> {
  readonly next?: ((value: A) => void) | undefined
  readonly error?: ((error: unknown) => void) | undefined
  readonly end?: (() => void) | undefined
}

const anObserver: Check<Observer<unknown>> = (argument, operator) => {
  const observer = argument as Observer<unknown> | undefined
  const callbacks = [observer?.next, observer?.error, observer?.end]
  const isObject = typeof observer === 'object' && observer !== null && !isObservable(observer)
  if (isObject && callbacks.every((f) => f === undefined || typeof f === 'function'))
    return observer
  throw wrongParameter(operator, 'an object with the functions next, error or end', argument)
}

/**
 * Calls `f` with each event of a stream, or with a Behavior's value now and at each change. It
 * runs after everything has settled, until it is stopped or its scope closes.
 *
 * @example
 * const seen: number[] = []
 * const count = atomB(1)
 * const stop = pipe(count, onValue((n) => seen.push(n)))
 * setB(2, count)
 * stop()
 * seen // => [1, 2]
 * @category Observing
 */
export const onValue: {
  <A>(f: (value: A) => void): (source: Observable<A>) => Stop
  <A>(f: (value: A) => void, source: Observable<A>): Stop
} = /* @__PURE__ */ curry2('onValue', aFunction, anObservable, (f, source) => observe(source, f))

/**
 * Calls `f` with each error. An error that it is given counts as handled.
 *
 * @example
 * const seen: unknown[] = []
 * const events = receiverE<number>()
 * pipe(events, onError((error) => seen.push(error)))
 * sendError('offline', events)
 * seen // => ['offline']
 * @category Observing
 */
export const onError: Consumer<[f: (error: unknown) => void], Stop> = /* @__PURE__ */ curry2(
  'onError',
  aFunction,
  anObservable,
  (f, source) => observe(source, noop, { _error: (error) => f(error) }),
)

/**
 * Calls `f` when a stream ends, or soon if it has ended already. A Behavior never ends.
 *
 * @example
 * pipe(laterE(10, 'saved'), onEnd(() => console.log('done')))
 * @category Observing
 */
export const onEnd: Consumer<[f: () => void], Stop> = /* @__PURE__ */ curry2(
  'onEnd',
  aFunction,
  anObservable,
  (f, source) => observe(source, noop, { _end: () => f() }),
)

/**
 * Observes values, errors and the end at once.
 *
 * @example
 * const stop = pipe(
 *   fromArrayE([1, 2]),
 *   subscribe({ next: (n) => console.log(n), error: console.error, end: () => console.log('done') }),
 * )
 * @category Observing
 */
export const subscribe: {
  <A>(observer: Observer<A>): (source: Observable<A>) => Stop
  <A>(observer: Observer<A>, source: Observable<A>): Stop
} = /* @__PURE__ */ curry2('subscribe', anObserver, anObservable, (observer, source) =>
  observe(source, observer.next?.bind(observer) ?? noop, {
    _error: observer.error?.bind(observer),
    _end: observer.end?.bind(observer),
  }),
)
