import { aFunction, anObservable } from '../define/checks.js'
import type { Observable } from '../define/types.js'
import { observe } from '../engine/observer.js'
import type { Stop } from '../engine/stop.js'
import type { Observer } from '../observe/subscribe.js'

/**
 * As `subscribe`, but it keeps `observer` itself in place of a copy of each method, which makes it
 * the lightest way to observe. `error` and `end` are looked up when they are needed.
 *
 * @example
 * import { observeWith } from 'pikelet/extend'
 * const total = { sum: 0, next(n: number) { this.sum += n } }
 * observeWith(total, constantB(2))
 * total.sum // => 2
 * @category Extending
 */
export const observeWith = <A>(
  observer: Observer<A> & { readonly next: (value: A) => void },
  source: Observable<A>,
): Stop =>
  observe(anObservable(source, 'observeWith'), aFunction(observer?.next, 'observeWith'), observer)
