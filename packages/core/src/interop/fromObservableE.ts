import { type Check, wrongArgument } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { fromBinder } from '../parts/fromBinder.js'
import { OBSERVABLE_KEY, type Subscribable } from './subscribable.js'

const aSubscribable: Check<Subscribable<unknown>> = (argument, operator) => {
  const members = Object(argument) as Record<PropertyKey, unknown>
  const convert = members[Symbol.observable ?? OBSERVABLE_KEY] ?? members[OBSERVABLE_KEY]
  const found = (typeof convert === 'function' ? convert.call(argument) : members) as typeof members
  if (typeof found?.subscribe === 'function') return found as unknown as Subscribable<unknown>
  throw wrongArgument(operator, 'an object with a subscribe method', argument)
}

/**
 * Turns an observable of RxJS, or of a similar library, into a stream. The stream subscribes while
 * it is awake. If the observable fails, the stream fires the error and ends.
 *
 * Values that arrive during `subscribe` are kept and fired afterwards, so `takeE` cannot cut a
 * synchronous source short. Limit a long or endless one on the RxJS side, with `take` or with
 * `subscribeOn(asapScheduler)`.
 *
 * @example
 * import { of } from 'rxjs'
 * await toArrayPromise(fromObservableE(of(1, 2))) // => [1, 2]
 * @category Interop
 */
export const fromObservableE: <A>(
  // Inference reads only the last overload of RxJS's `subscribe`, which has the second form.
  observable: Subscribable<A> | { subscribe(next: (value: A) => void): { unsubscribe(): void } },
) => EventStream<A> = /* @__PURE__ */ curry1('fromObservableE', aSubscribable, (observable) =>
  fromBinder(({ next, end }, finish) => {
    const subscription = observable.subscribe({ next, error: finish.error, complete: end })
    return () => subscription.unsubscribe()
  }),
)
