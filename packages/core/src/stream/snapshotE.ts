import { aBehavior, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Behavior, EventStream } from '../define/types.js'
import { read } from '../engine/behavior.js'
import { mapping } from '../nodes/stream.js'

/**
 * Replaces each event with the current value of `behavior`. If the Behavior changes in the same
 * step, it takes the new value.
 *
 * @example
 * const draft = atomB('Dear all')
 * await toPromise(pipe(oneE('save'), snapshotE(draft))) // => 'Dear all'
 * @category Combining
 */
export const snapshotE: {
  <B>(behavior: Behavior<B>): (source: EventStream<unknown>) => EventStream<B>
  <B>(behavior: Behavior<B>, source: EventStream<unknown>): EventStream<B>
} = /* @__PURE__ */ curry2('snapshotE', aBehavior, aStream, (behavior, source) =>
  mapping(source, () => read(behavior), behavior),
)
