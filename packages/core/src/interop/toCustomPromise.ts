import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { promiseOf } from './promiseOf.js'

/**
 * Gives a promise of a stream's last value, made with the promise class that you pass. In other
 * ways it is like `toPromise`.
 *
 * @example
 * class Tracked<A> extends Promise<A> {}
 * toCustomPromise(Tracked, oneE(1)) instanceof Tracked // => true
 * @category Interop
 */
export const toCustomPromise: {
  (constructor: PromiseConstructorLike): <A>(source: EventStream<A>) => PromiseLike<A>
  <A>(constructor: PromiseConstructorLike, source: EventStream<A>): PromiseLike<A>
} = /* @__PURE__ */ curry2('toCustomPromise', aFunction, aStream, (constructor, source) =>
  promiseOf('toCustomPromise', false, constructor, source),
)
