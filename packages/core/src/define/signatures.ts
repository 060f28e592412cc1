// Call signatures that several operators share. A parameter comes as a labelled tuple, so that
// editors show its name.

import type { Behavior, EventStream, Observable, ValueOf } from './types.js'

/**
 * The type of an operator that takes one parameter and gives a stream of the same type as its
 * source.
 *
 * @category Types
 */
export interface StreamOperator<P extends [unknown]> {
  (...parameter: P): <A>(source: EventStream<A>) => EventStream<A>
  <A>(...args: [...P, source: EventStream<A>]): EventStream<A>
}

/**
 * The type of an operator that takes one parameter and gives a Behavior of the same type as its
 * source.
 *
 * @category Types
 */
export interface BehaviorOperator<P extends [unknown]> {
  (...parameter: P): <A>(source: Behavior<A>) => Behavior<A>
  <A>(...args: [...P, source: Behavior<A>]): Behavior<A>
}

/**
 * The type of a curried operator whose function looks at events of type `A` without changing them.
 * It accepts a stream of any subtype of `A`, and keeps that subtype. The source's type is written
 * twice so that `pipe` can tell the function what `A` is.
 *
 * @category Types
 */
export type Keeping<A> = <S extends A>(source: EventStream<S> & EventStream<A>) => EventStream<S>

/**
 * The type of an operator that tests each event, such as `filterE`. The test is a predicate, a type
 * guard, or a Behavior whose value at the time is the answer.
 *
 * @category Types
 */
export interface TestOperator {
  <A, B extends A>(test: (value: A) => value is B): (source: EventStream<A>) => EventStream<B>
  <A>(test: (value: A) => unknown): Keeping<A>
  (test: Behavior<unknown>): <A>(source: EventStream<A>) => EventStream<A>
  <A, B extends A>(test: (value: A) => value is B, source: EventStream<A>): EventStream<B>
  <A>(test: ((value: A) => unknown) | Behavior<unknown>, source: EventStream<A>): EventStream<A>
}

/**
 * The type of an operator whose function turns each event into a stream, a Behavior or a plain
 * value.
 *
 * @category Types
 */
export interface FlatMapOperator {
  <A, R>(f: (value: A) => R): (source: EventStream<A>) => EventStream<ValueOf<R>>
  <A, R>(f: (value: A) => R, source: EventStream<A>): EventStream<ValueOf<R>>
}

/**
 * The type of a function that takes one parameter, observes a stream or a Behavior, and returns an
 * `R`.
 *
 * @category Types
 */
export interface Consumer<P extends [unknown], R> {
  (...parameter: P): (source: Observable<unknown>) => R
  (...args: [...P, source: Observable<unknown>]): R
}

/**
 * A way to tell whether two values are the same, given as a function or as an fp-ts `Eq`.
 *
 * @category Types
 */
export type Equality<A> = ((a: A, b: A) => boolean) | { readonly equals: (a: A, b: A) => boolean }
