import { anObservable, type Check, wrongArgument } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import { isStream } from '../define/record.js'
import type { EventStream, Observable } from '../define/types.js'
import { failureOf } from '../engine/behavior.js'
import { isSettling } from '../engine/calls.js'
import type { Node } from '../engine/node.js'
import { readNow } from '../engine/readNow.js'
import { bound } from '../parts/bound.js'
import { runIn } from '../parts/runScope.js'
import { consume } from './consume.js'

declare global {
  // Declared just as RxJS declares it, so that the two merge.
  interface SymbolConstructor {
    readonly observable: symbol
  }
}

/**
 * The callbacks of the observable protocol that RxJS and others share.
 *
 * @category Interop
 */
export interface Subscriber<A> {
  next(value: A): void
  error(error: unknown): void
  complete(): void
}

/**
 * An observable of RxJS, or of any library with the same protocol.
 *
 * @category Interop
 */
export interface Subscribable<A> {
  subscribe(subscriber: Partial<Subscriber<A>>): { unsubscribe(): void }
}

/**
 * A `Subscribable` that RxJS's `from` recognises.
 *
 * @category Interop
 */
export interface InteropObservable<A> extends Subscribable<A> {
  [Symbol.observable]: () => Subscribable<A>
}

/** The key that libraries agree on: the symbol where something has defined it, else this name. */
const NAME = '@@observable'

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

/**
 * Offers a stream or a Behavior to RxJS or the like. There an error is final, so the first one
 * unsubscribes. A subscription lasts until it is unsubscribed, whatever scope closes meanwhile.
 *
 * @example
 * import { from, lastValueFrom } from 'rxjs'
 * await lastValueFrom(from(toObservable(fromArrayE([1, 2])))) // => 2
 * @category Interop
 */
export const toObservable: <A>(source: Observable<A>) => InteropObservable<A> =
  /* @__PURE__ */ curry1('toObservable', anObservable, (source) => {
    const subscribe = (
      given: Partial<Subscriber<unknown>> | Subscriber<unknown>['next'] = {},
    ): unknown => {
      const subscriber = typeof given === 'function' ? { next: given } : given
      // While the graph settles, an observer has to wait for a Behavior's value. A subscriber
      // expects it at once, so it gets the present one, and the later one only if that differs.
      let early = isSettling() ? presentValue(source) : undefined
      if (early) runIn(undefined, () => subscriber.next?.(early![0]))
      const unsubscribe = consume(source, {
        _next(value) {
          const isRepeat = early && Object.is(early[0], value)
          early = undefined
          if (!isRepeat) subscriber.next?.(value)
        },
        _error(error) {
          if (!subscriber.error) throw error
          subscriber.error(error)
        },
        _end: () => subscriber.complete?.(),
      })
      return { unsubscribe }
    }
    const itself = (): unknown => observable
    const observable = { subscribe, [NAME]: itself, [Symbol.observable ?? NAME]: itself }
    return observable
  })

function presentValue(source: Node): [unknown] | undefined {
  if (isStream(source)) return undefined
  readNow(source)
  return failureOf(source) ? undefined : [source._value]
}
