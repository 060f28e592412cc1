import { aFunction, anObservable } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Observable } from '../define/types.js'
import { observe } from '../engine/observer.js'
import type { Stop } from '../engine/stop.js'

/**
 * Calls `f` with each event of a stream, or with a Behavior's current value and each change. `f`
 * runs once everything derived is up to date. The calls go on until you call the returned `Stop` or
 * the current scope closes.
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
