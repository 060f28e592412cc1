import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Keeping } from '../define/signatures.js'
import type { EventStream } from '../define/types.js'
import { mapping } from '../nodes/stream.js'

/**
 * Calls `f` with each event, and passes the event on. It is not an observer, so `f` runs only while
 * something else observes the stream. If `f` throws, the stream fires that error in place of the
 * event.
 *
 * @example
 * const seen: number[] = []
 * await toPromise(pipe(fromArrayE([1, 2]), tapE((n) => seen.push(n))))
 * seen // => [1, 2]
 * @category Side effects
 */
export const tapE: {
  <A>(f: (value: A) => void): Keeping<A>
  <A>(f: (value: A) => void, source: EventStream<A>): EventStream<A>
} = /* @__PURE__ */ curry2('tapE', aFunction, aStream, (f, source) =>
  mapping(source, (value) => {
    f(value)
    return value
  }),
)
