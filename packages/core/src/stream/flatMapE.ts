import { aFunction, aPositiveCount, aStream } from '../define/checks.js'
import { curry2, curry3 } from '../define/curry.js'
import type { FlatMapOperator } from '../define/signatures.js'
import type { EventStream, ValueOf } from '../define/types.js'
import { flatten } from '../parts/flatten.js'

/**
 * Turns each event into an inner, and fires the events of all the inners. `f` returns a stream, a
 * Behavior (its value now, then its changes) or a plain value (fired in the same step). Each inner
 * has its own scope. The result ends when the source and every inner have.
 *
 * @example
 * const pairs = pipe(fromArrayE([1, 2]), flatMapE((n) => fromArrayE([`${n}a`, `${n}b`])))
 * await toArrayPromise(pairs) // => ['1a', '1b', '2a', '2b']
 * @category Switching
 */
export const flatMapE: FlatMapOperator = /* @__PURE__ */ curry2(
  'flatMapE',
  aFunction,
  aStream,
  (f, source) => flatten('flatMapE', Infinity, 'queue', f, source),
)

/**
 * As `flatMapE`, but each event discards the inner before it, along with any event that the old
 * inner fires in that step. Also known as `switchMap`.
 *
 *     source          -a---b------
 *     inner of a       --1---2
 *     inner of b           ---3
 *     flatMapLatestE  ---1----3---
 *
 * @example
 * const answers = pipe(fromArrayE(['old', 'new']), flatMapLatestE((query) => laterE(5, query)))
 * await toArrayPromise(answers) // => ['new']
 * @category Switching
 */
export const flatMapLatestE: FlatMapOperator = /* @__PURE__ */ curry2(
  'flatMapLatestE',
  aFunction,
  aStream,
  (f, source) => flatten('flatMapLatestE', 1, 'replace', f, source),
)

/**
 * As `flatMapE`, but ignores events while an inner is running. Also known as `exhaustMap`.
 *
 * @example
 * const saves = pipe(fromArrayE(['first', 'second']), flatMapFirstE((click) => laterE(5, click)))
 * await toArrayPromise(saves) // => ['first']
 * @category Switching
 */
export const flatMapFirstE: FlatMapOperator = /* @__PURE__ */ curry2(
  'flatMapFirstE',
  aFunction,
  aStream,
  (f, source) => flatten('flatMapFirstE', 1, 'drop', f, source),
)

/**
 * As `flatMapE`, but runs one inner at a time. Events wait their turn in a queue, which grows
 * without bound if the source is faster than the inners. Also known as `concatMap`.
 *
 * @example
 * const inOrder = pipe(fromArrayE([10, 1]), flatMapConcatE((ms) => laterE(ms, ms)))
 * await toArrayPromise(inOrder) // => [10, 1]
 * @category Switching
 */
export const flatMapConcatE: FlatMapOperator = /* @__PURE__ */ curry2(
  'flatMapConcatE',
  aFunction,
  aStream,
  (f, source) => flatten('flatMapConcatE', 1, 'queue', f, source),
)

/**
 * As `flatMapE`, but runs at most `limit` inners at a time. Events wait their turn in a queue,
 * which grows without bound if the source is faster than the inners.
 *
 * @example
 * const twoAtATime = pipe(fromArrayE([1, 2, 3]), flatMapLimitE(2, (id) => laterE(5, id)))
 * await toArrayPromise(twoAtATime) // => [1, 2, 3]
 * @category Switching
 */
export const flatMapLimitE: {
  (limit: number): FlatMapOperator
  <A, R>(limit: number, f: (value: A) => R): (source: EventStream<A>) => EventStream<ValueOf<R>>
  <A, R>(limit: number, f: (value: A) => R, source: EventStream<A>): EventStream<ValueOf<R>>
} = /* @__PURE__ */ curry3(
  'flatMapLimitE',
  aPositiveCount,
  aFunction,
  aStream,
  (limit, f, source) => flatten('flatMapLimitE', limit, 'queue', f, source),
)
