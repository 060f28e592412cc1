import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { beginRun } from '../engine/now.js'
import { attempt, emit, end } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'

/**
 * Adds one last event, the result of `f`, just before the source's end.
 *
 * @example
 * await toArrayPromise(pipe(oneE('body'), mapEndE(() => 'footer'))) // => ['body', 'footer']
 * @category Combining
 */
export const mapEndE: {
  <B>(f: () => B): <A>(source: EventStream<A>) => EventStream<A | B>
  <A, B>(f: () => B, source: EventStream<A>): EventStream<A | B>
} = /* @__PURE__ */ curry2('mapEndE', aFunction, aStream, (f, source) =>
  stage(source, emit, (node) => {
    beginRun(node)
    attempt(node, () => emit(node, f()))
    end(node)
  }),
)
