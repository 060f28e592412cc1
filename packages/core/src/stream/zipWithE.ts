import { aFunction, aStream } from '../define/checks.js'
import { record } from '../define/record.js'
import type { EventStream, ValueOf } from '../define/types.js'
import { type Streams, zip } from './zipE.js'

/**
 * Pairs up the events of several streams by position, like `zipE`, and fires `f` of each set.
 * `zipWithE(f)` with no streams returns a function that takes them later.
 *
 * @example
 * const sums = zipWithE((a, b) => a + b, fromArrayE([1, 2]), fromArrayE([3, 4]))
 * await toArrayPromise(sums) // => [4, 6]
 * @category Combining
 */
export function zipWithE<Values extends readonly unknown[], R>(
  f: (...values: Values) => R,
): (...streams: Streams<Values>) => EventStream<R>
export function zipWithE<Sources extends ReadonlyArray<EventStream<unknown>>, R>(
  f: (...values: { [K in keyof Sources]: ValueOf<Sources[K]> }) => R,
  ...streams: Sources
): EventStream<R>
export function zipWithE(f: unknown, ...given: unknown[]): unknown {
  const checked = aFunction(f, 'zipWithE')
  const zipped = (...streams: unknown[]): unknown => {
    const nodes = streams.map((each) => aStream(each, 'zipWithE'))
    return record(zip(nodes, checked), ['zipWithE', f, ...streams])
  }
  return given.length ? zipped(...given) : zipped
}
