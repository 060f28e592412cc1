import { aFunction, anObservable } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Observable } from '../define/types.js'
import { promiseOf } from './promiseOf.js'

/**
 * Gives a promise of the first value, made with the promise class that you pass. In other ways it
 * is like `firstToPromise`.
 *
 * @example
 * class Tracked<A> extends Promise<A> {}
 * await firstToCustomPromise(Tracked, fromArrayE([1, 2])) // => 1
 * @category Interop
 */
export const firstToCustomPromise: {
  (constructor: PromiseConstructorLike): <A>(source: Observable<A>) => PromiseLike<A>
  <A>(constructor: PromiseConstructorLike, source: Observable<A>): PromiseLike<A>
} = /* @__PURE__ */ curry2('firstToCustomPromise', aFunction, anObservable, (constructor, source) =>
  promiseOf('firstToCustomPromise', true, constructor, source),
)
