import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { EventStream, ValueOf } from '../define/types.js'
import { flatten } from '../parts/flatten.js'

/**
 * Replaces each error with the events of the stream that `f` returns for it. `f` may return
 * whatever the function of `flatMapE` may. Values pass through unchanged.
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
