import { anObservable, type Check, wrongParameter } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Observable } from '../define/types.js'
import { noop } from '../engine/node.js'
import { observe } from '../engine/observer.js'
import type { Stop } from '../engine/stop.js'
import { isObservable } from '../inspect/isObservable.js'

/**
 * The callbacks that `subscribe` takes. Without an `error` callback, errors are reported as
 * unhandled.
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
 * Observes a stream or a Behavior, with separate callbacks for values, errors and the end.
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
    error: observer.error?.bind(observer),
    end: observer.end?.bind(observer),
  }),
)
