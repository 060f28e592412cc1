import { anything, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { AnyValue, EventStream } from '../define/types.js'
import { emit } from '../engine/stream.js'
import { withBacklog } from '../parts/backlog.js'

/**
 * Fires `value` first, and then the events of the source. RxJS and Bacon.js call it `startWith`.
 *
 * @example
 * await toArrayPromise(pipe(fromArrayE([1, 2]), prependE(0))) // => [0, 1, 2]
 * @category Combining
 */
export const prependE: {
  <B extends AnyValue>(value: B): <A>(source: EventStream<A>) => EventStream<A | B>
  <A, B extends AnyValue>(value: B, source: EventStream<A>): EventStream<A | B>
} = /* @__PURE__ */ curry2('prependE', anything, aStream, (value, source) => {
  const [node, backlog] = withBacklog(source)
  backlog._add(() => emit(node, value))
  return node
})
