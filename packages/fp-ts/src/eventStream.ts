import { emptyE, type EventStream, filterE, filterMapE, mapE, mergeE } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import type { Either } from 'fp-ts/lib/Either.js'
import type { Filterable1 } from 'fp-ts/lib/Filterable.js'
import type { Functor1 } from 'fp-ts/lib/Functor.js'
import type { Monoid } from 'fp-ts/lib/Monoid.js'
import { none, type Option, some } from 'fp-ts/lib/Option.js'
import type { Predicate } from 'fp-ts/lib/Predicate.js'
import type { Refinement } from 'fp-ts/lib/Refinement.js'
import type { Separated } from 'fp-ts/lib/Separated.js'

declare module 'fp-ts/HKT.js' {
  interface URItoKind<A> {
    readonly 'pikelet/EventStream': EventStream<A>
  }
}

/**
 * The name by which fp-ts knows streams.
 *
 * @example
 * eventStream.URI // => 'pikelet/EventStream'
 * @category Instances
 */
export const URI = 'pikelet/EventStream'

/**
 * The name by which fp-ts knows streams, for `Kind<URI, A>`.
 *
 * @category Instances
 */
export type URI = typeof URI

/**
 * `mapE`, by its name in fp-ts.
 *
 * @example
 * await toPromise(pipe(oneE(1), eventStream.map((n) => n + 1))) // => 2
 * @category Operators
 */
export const map: <A, B>(f: (value: A) => B) => (source: EventStream<A>) => EventStream<B> = mapE

/**
 * `filterE`, by its name in fp-ts.
 *
 * @example
 * await toArrayPromise(pipe(fromArrayE([1, 2]), eventStream.filter((n) => n > 1))) // => [2]
 * @category Operators
 */
export const filter: {
  <A, B extends A>(test: Refinement<A, B>): (source: EventStream<A>) => EventStream<B>
  <A>(test: Predicate<A>): <S extends A>(source: EventStream<S>) => EventStream<S>
} = filterE

/**
 * `filterMapE`, by its name in fp-ts.
 *
 * @example
 * import * as O from 'fp-ts/lib/Option.js'
 * await toArrayPromise(pipe(fromArrayE([1, null]), eventStream.filterMap(O.fromNullable))) // => [1]
 * @category Operators
 */
export const filterMap: <A, B>(
  f: (value: A) => Option<B>,
) => (source: EventStream<A>) => EventStream<B> = filterMapE

/**
 * Fires what each `Some` holds.
 *
 * @example
 * import * as O from 'fp-ts/lib/Option.js'
 * await toArrayPromise(eventStream.compact(fromArrayE([O.some(1), O.none]))) // => [1]
 * @category Operators
 */
export const compact = <A>(source: EventStream<Option<A>>): EventStream<A> =>
  filterMapE((option) => option, source)

/**
 * Splits a stream into its `Left`s and its `Right`s. Errors and the end reach both halves.
 *
 * @example
 * import * as E from 'fp-ts/lib/Either.js'
 * const { left } = eventStream.separate(fromArrayE([E.left('odd'), E.right(2)]))
 * await toArrayPromise(left) // => ['odd']
 * @category Operators
 */
export const separate = <A, B>(
  source: EventStream<Either<A, B>>,
): Separated<EventStream<A>, EventStream<B>> => ({
  left: filterMapE((it) => (it._tag === 'Left' ? some(it.left) : none), source),
  right: filterMapE((it) => (it._tag === 'Right' ? some(it.right) : none), source),
})

/**
 * Splits a stream by the `Either` that `f` gives. `f` runs once an event.
 *
 * @example
 * import * as E from 'fp-ts/lib/Either.js'
 * const { right } = pipe(fromArrayE([1, null]), eventStream.partitionMap(E.fromNullable('none')))
 * await toArrayPromise(right) // => [1]
 * @category Operators
 */
export const partitionMap =
  <A, B, C>(f: (value: A) => Either<B, C>) =>
  (source: EventStream<A>): Separated<EventStream<B>, EventStream<C>> =>
    separate(mapE(f, source))

/**
 * Splits a stream into the events that fail a test, on the `left`, and those that pass it.
 *
 * @example
 * const { left } = pipe(fromArrayE([1, 2, 3]), eventStream.partition((n) => n > 1))
 * await toArrayPromise(left) // => [1]
 * @category Operators
 */
export function partition<A, B extends A>(
  test: Refinement<A, B>,
): (source: EventStream<A>) => Separated<EventStream<A>, EventStream<B>>
export function partition<A>(
  test: Predicate<A>,
): <S extends A>(source: EventStream<S>) => Separated<EventStream<S>, EventStream<S>>
export function partition<A>(test: Predicate<A>): unknown {
  if (typeof test !== 'function') throw wrongArgument('partition', 'a function', test)
  return partitionMap((value: A): Either<A, A> =>
    test(value) ? { _tag: 'Right', right: value } : { _tag: 'Left', left: value },
  )
}

/**
 * Mapping is `mapE`.
 *
 * @example
 * await toPromise(eventStream.Functor.map(oneE(1), (n) => n + 1)) // => 2
 * @category Instances
 */
export const Functor: Functor1<URI> = { URI, map: (source, f) => mapE(f, source) }

/**
 * Filtering drops values only: errors and the end pass. It is also a `Compactable`.
 *
 * @example
 * await toArrayPromise(eventStream.Filterable.filter(fromArrayE([1, 2]), (n) => n > 1)) // => [2]
 * @category Instances
 */
export const Filterable: Filterable1<URI> = {
  URI,
  map: (source, f) => mapE(f, source),
  compact,
  separate,
  filter: <A>(source: EventStream<A>, test: Predicate<A>) => filterE(test, source),
  filterMap: (source, f) => filterMapE(f, source),
  partition: <A>(source: EventStream<A>, test: Predicate<A>) => partition(test)(source),
  partitionMap: (source, f) => partitionMap(f)(source),
}

/**
 * Streams under `mergeE`. Its `empty` is `emptyE()`, which ends at once. `zeroE()` never ends, so a
 * merge with it would not either.
 *
 * @example
 * import { concatAll } from 'fp-ts/lib/Monoid.js'
 * const both = concatAll(eventStream.getMonoid<number>())([oneE(1), oneE(2)])
 * await toArrayPromise(both) // => [1, 2]
 * @category Instances
 */
export const getMonoid = <A = never>(): Monoid<EventStream<A>> => ({
  concat: (first, second) => mergeE(first, second),
  empty: emptyE(),
})
