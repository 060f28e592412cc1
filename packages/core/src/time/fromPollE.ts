import { aFunction } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { EventStream, Varying } from '../define/types.js'
import { beginRun } from '../engine/now.js'
import { emit } from '../engine/stream.js'
import { aDuration } from './duration.js'
import { ticker } from './ticker.js'

/**
 * Calls `f` every `ms` while the stream is awake, and fires the result. To let `f` end the stream,
 * return `StreamEvent` objects from it and add `dematerializeE`.
 *
 * @example
 * let count = 0
 * await toArrayPromise(pipe(fromPollE(1, () => ++count), takeE(2))) // => [1, 2]
 * @category Time
 */
export const fromPollE: {
  (ms: Varying<number>): <A>(f: () => A) => EventStream<A>
  <A>(ms: Varying<number>, f: () => A): EventStream<A>
} = /* @__PURE__ */ curry2('fromPollE', aDuration, aFunction, (ms, f) =>
  ticker(ms, (node) => {
    beginRun(node)
    emit(node, f())
  }),
)
