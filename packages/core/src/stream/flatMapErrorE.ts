import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { EventStream, ValueOf } from '../define/types.js'
import { flatten } from '../parts/flatten.js'

/**
 * Turns each error into an inner, as `flatMapE` does with values. Values pass as they are.
 *
 * @example
 * await toPromise(pipe(errorE('offline'), flatMapErrorE(() => laterE(5, 'cached')))) // => 'cached'
 * @category Errors
 */
export const flatMapErrorE: {
  <R>(f: (error: unknown) => R): <A>(source: EventStream<A>) => EventStream<A | ValueOf<R>>
  <A, R>(f: (error: unknown) => R, source: EventStream<A>): EventStream<A | ValueOf<R>>
} = /* @__PURE__ */ curry2('flatMapErrorE', aFunction, aStream, (f, source) =>
  flatten('flatMapErrorE', Infinity, 'queue', f, source, { _ofErrors: true }),
)
