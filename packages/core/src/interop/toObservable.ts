import { anObservable } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import { isStream } from '../define/record.js'
import type { Observable } from '../define/types.js'
import { failureOf } from '../engine/behavior.js'
import type { Node } from '../engine/node.js'
import { isSettling } from '../engine/now.js'
import { readNow } from '../engine/readNow.js'
import { runIn } from '../parts/runScope.js'
import { consume } from './consume.js'
import { type InteropObservable, OBSERVABLE_KEY, type Subscriber } from './subscribable.js'

/**
 * Turns a stream or a Behavior into an observable for RxJS or a similar library. A Behavior gives
 * its current value at once.
 *
 * In those libraries an error is final, so the first error ends the subscription. Otherwise it
 * lasts until you unsubscribe, even if the current scope closes first.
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
      // While the graph settles, an observer has to wait for a Behavior's value, but a subscriber
      // expects it at once. So the subscriber gets the current value now, and the settled one only
      // if it differs.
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
    const observable = {
      subscribe,
      [OBSERVABLE_KEY]: itself,
      [Symbol.observable ?? OBSERVABLE_KEY]: itself,
    }
    return observable
  })

function presentValue(source: Node): [unknown] | undefined {
  if (isStream(source)) return undefined
  readNow(source)
  return failureOf(source) ? undefined : [source._value]
}
