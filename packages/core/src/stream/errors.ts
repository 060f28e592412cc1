import type { Either } from 'fp-ts/lib/Either.js'
import { aFunction, aStream } from '../define/checks.js'
import { curry1, curry2 } from '../define/curry.js'
import type { EventStream, ValueOf } from '../define/types.js'
import { handle } from '../engine/errors.js'
import { noop } from '../engine/node.js'
import { beginRun } from '../engine/scope.js'
import { emit, end, passError } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'
import { flatten } from '../parts/flatten.js'

/**
 * Keeps the errors, still as errors, and drops the values.
 *
 * @example
 * const problems = pipe(mergeE(oneE(1), errorE('offline')), errorsE, mapErrorE(String))
 * await toArrayPromise(problems) // => ['offline']
 * @category Errors
 */
export const errorsE: (source: EventStream<unknown>) => EventStream<never> = /* @__PURE__ */ curry1(
  'errorsE',
  aStream,
  (source) => stage(source, noop),
)

/**
 * Drops the errors. They count as handled.
 *
 * @example
 * await toArrayPromise(skipErrorsE(mergeE(errorE('offline'), oneE(1)))) // => [1]
 * @category Errors
 */
export const skipErrorsE: <A>(source: EventStream<A>) => EventStream<A> = /* @__PURE__ */ curry1(
  'skipErrorsE',
  aStream,
  (source) => stage(source, emit, end, (_, failure) => handle(failure)),
)

/**
 * Turns each error into a value.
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

/**
 * Turns each error into an inner, as `flatMapE` does with values. Values pass as they are.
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

/**
 * Passes on the first error, and ends.
 *
 * @example
 * const events = concatE(oneE(1), errorE('broken'), oneE(2))
 * await toArrayPromise(pipe(events, endOnErrorE, skipErrorsE)) // => [1]
 * @category Errors
 */
export const endOnErrorE: <A>(source: EventStream<A>) => EventStream<A> = /* @__PURE__ */ curry1(
  'endOnErrorE',
  aStream,
  (source) =>
    stage(source, emit, end, (node, failure) => {
      passError(node, failure)
      end(node)
    }),
)

/**
 * Fires each value as an fp-ts `Right`, and each error as a `Left`.
 *
 * @example
 * await toPromise(attemptE(errorE('offline'))) // => { _tag: 'Left', left: 'offline' }
 * @category Errors
 */
export const attemptE: <A>(source: EventStream<A>) => EventStream<Either<unknown, A>> =
  /* @__PURE__ */ curry1('attemptE', aStream, (source) =>
    stage(
      source,
      (node, right) => emit(node, { _tag: 'Right', right }),
      end,
      (node, failure) => emit(node, { _tag: 'Left', left: handle(failure) }),
    ),
  )
