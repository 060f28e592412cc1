import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Keeping, StreamOperator } from '../define/signatures.js'
import type { EventStream } from '../define/types.js'
import { beginRun } from '../engine/scope.js'
import { attempt, emit, end, passError } from '../engine/stream.js'
import { mapping, stage } from '../nodes/stream.js'

/**
 * Calls `f` with each event that passes. It does not observe, so it runs only while something else
 * does. If `f` throws, its error takes the event's place.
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

/**
 * Calls `f` with each error that passes. That does not count as handling it.
 *
 * @example
 * const logged = pipe(errorE('offline'), tapErrorE((error) => console.error(error)))
 * @category Side effects
 */
export const tapErrorE: StreamOperator<[f: (error: unknown) => void]> = /* @__PURE__ */ curry2(
  'tapErrorE',
  aFunction,
  aStream,
  (f, source) =>
    stage(source, emit, end, (node, failure) => {
      beginRun(node)
      attempt(node, () => f(failure._error))
      passError(node, failure)
    }),
)

/**
 * Calls `f` when the end passes.
 *
 * @example
 * const logged = pipe(oneE(1), tapEndE(() => console.log('done')))
 * @category Side effects
 */
export const tapEndE: StreamOperator<[f: () => void]> = /* @__PURE__ */ curry2(
  'tapEndE',
  aFunction,
  aStream,
  (f, source) =>
    stage(source, emit, (node) => {
      beginRun(node)
      attempt(node, f)
      end(node)
    }),
)
