import { type Check, wrongArgument } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { bound } from '../parts/bound.js'
import { NAME, type Subscribable } from './subscribable.js'

const aSubscribable: Check<Subscribable<unknown>> = (argument, operator) => {
  const members = Object(argument) as Record<PropertyKey, unknown>
  const convert = members[Symbol.observable ?? NAME] ?? members[NAME]
  const found = (typeof convert === 'function' ? convert.call(argument) : members) as typeof members
  if (typeof found?.subscribe === 'function') return found as unknown as Subscribable<unknown>
  throw wrongArgument(operator, 'an object with a subscribe method', argument)
}

/**
 * Subscribes to an observable of RxJS or the like while it is awake. Its error ends the stream.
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
  bound(({ next, end }, finish) => {
    const subscription = observable.subscribe({ next, error: finish.error, complete: end })
    return () => subscription.unsubscribe()
  }),
)
