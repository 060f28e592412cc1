import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { handle } from '../engine/errors.js'
import { beginRun } from '../engine/now.js'
import { emit, end } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'

/**
 * Replaces each error with the value that `f` returns for it.
 *
 * @example
 * await toPromise(pipe(errorE('offline'), mapErrorE(() => 'cached'))) // => 'cached'
 * @category Errors
 */
export const mapErrorE: {
  <B>(f: (error: unknown) => B): <A>(source: EventStream<A>) => EventStream<A | B>
  <A, B>(f: (error: unknown) => B, source: EventStream<A>): EventStream<A | B>
} = /* @__PURE__ */ curry2('mapErrorE', aFunction, aStream, (f, source) =>
  stage(source, emit, end, (node, failure) => {
    beginRun(node)
    emit(node, f(handle(failure)))
  }),
)
