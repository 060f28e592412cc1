import { type Behavior, constantB, liftB, mapB, switchB, switchMapB } from '@pikelet/core'
import type { Applicative1 } from 'fp-ts/lib/Applicative.js'
import type { Apply1 } from 'fp-ts/lib/Apply.js'
import type { Chain1 } from 'fp-ts/lib/Chain.js'
import type { Functor1 } from 'fp-ts/lib/Functor.js'
import type { Monad1 } from 'fp-ts/lib/Monad.js'
import type { Pointed1 } from 'fp-ts/lib/Pointed.js'

// Every spelling of an fp-ts import leads to this one declaration file. There is no `lib/HKT.js`.
declare module 'fp-ts/HKT.js' {
  interface URItoKind<A> {
    readonly 'pikelet/Behavior': Behavior<A>
  }
}

/**
 * The name by which fp-ts knows Behaviors.
 *
 * @example
 * behavior.URI // => 'pikelet/Behavior'
 * @category Instances
 */
export const URI = 'pikelet/Behavior'

/**
 * The name by which fp-ts knows Behaviors, for `Kind<URI, A>`.
 *
 * @category Instances
 */
export type URI = typeof URI

/**
 * `constantB`, by its name in fp-ts.
 *
 * @example
 * valueNow(behavior.of(1)) // => 1
 * @category Operators
 */
export const of: <A>(value: A) => Behavior<A> = constantB

/**
 * `mapB`, by its name in fp-ts.
 *
 * @example
 * valueNow(pipe(atomB(1), behavior.map((n) => n + 1))) // => 2
 * @category Operators
 */
export const map: <A, B>(f: (value: A) => B) => (source: Behavior<A>) => Behavior<B> = mapB

/**
 * Applies a Behavior of functions to a Behavior of arguments.
 *
 * @example
 * valueNow(pipe(behavior.of(Math.sqrt), behavior.ap(atomB(9)))) // => 3
 * @category Operators
 */
export const ap =
  <A>(argument: Behavior<A>) =>
  <B>(f: Behavior<(value: A) => B>): Behavior<B> =>
    Apply.ap(f, argument)

/**
 * `switchMapB`, by its name in fp-ts. The result stays up to date until its scope closes, even with
 * no observer.
 *
 * @example
 * const [left, right] = [atomB('left'), atomB('right')]
 * valueNow(pipe(atomB(true), behavior.flatMap((first) => (first ? left : right)))) // => 'left'
 * @category Operators
 */
export const flatMap: <A, B>(f: (value: A) => Behavior<B>) => (source: Behavior<A>) => Behavior<B> =
  switchMapB

/**
 * `switchB`, by its name in fp-ts. The result stays up to date until its scope closes, even with no
 * observer.
 *
 * @example
 * valueNow(behavior.flatten(behavior.of(atomB(1)))) // => 1
 * @category Operators
 */
export const flatten: <A>(source: Behavior<Behavior<A>>) => Behavior<A> = switchB

/**
 * Mapping is `mapB`.
 *
 * @example
 * valueNow(behavior.Functor.map(atomB(1), (n) => n + 1)) // => 2
 * @category Instances
 */
export const Functor: Functor1<URI> = { URI, map: (source, f) => mapB(f, source) }

/**
 * A plain value is a constant Behavior.
 *
 * @example
 * valueNow(behavior.Pointed.of(1)) // => 1
 * @category Instances
 */
export const Pointed: Pointed1<URI> = { URI, of }

/**
 * Combines Behaviors as `liftB` does: only when the result is read or observed, and never from a
 * mix of old and new values.
 *
 * @example
 * import { sequenceT } from 'fp-ts/lib/Apply.js'
 * valueNow(sequenceT(behavior.Apply)(atomB(1), atomB('a'))) // => [1, 'a']
 * @category Instances
 */
export const Apply: Apply1<URI> = {
  URI,
  map: (source, f) => mapB(f, source),
  ap: (f, argument) => liftB(f, argument),
}

/**
 * `Apply` and `Pointed` together, as `traverse` needs.
 *
 * @example
 * import * as A from 'fp-ts/lib/ReadonlyArray.js'
 * valueNow(pipe([1, 2], A.traverse(behavior.Applicative)((n) => atomB(n * 10)))) // => [10, 20]
 * @category Instances
 */
export const Applicative: Applicative1<URI> = /* @__PURE__ */ Object.assign({ of }, Apply)

/**
 * Chaining is `switchMapB`, so the result stays up to date until its scope closes.
 *
 * @example
 * valueNow(behavior.Chain.chain(atomB(1), (n) => atomB(n + 1))) // => 2
 * @category Instances
 */
export const Chain: Chain1<URI> = /* @__PURE__ */ Object.assign({ chain }, Apply)

function chain<A, B>(source: Behavior<A>, f: (value: A) => Behavior<B>): Behavior<B> {
  return flatMap(f)(source)
}

/**
 * `Applicative` and `Chain` together.
 *
 * @example
 * import * as OT from 'fp-ts/lib/OptionT.js'
 * valueNow(OT.some(behavior.Monad)(1)) // => { _tag: 'Some', value: 1 }
 * @category Instances
 */
export const Monad: Monad1<URI> = /* @__PURE__ */ Object.assign({ of }, Chain)

/**
 * An empty record, for `bind` and `apS` to add to.
 *
 * @example
 * valueNow(behavior.Do) // => {}
 * @category Do notation
 */
export const Do: Behavior<Record<never, never>> = /* @__PURE__ */ constantB({})

/**
 * A record with one more field.
 *
 * @category Do notation
 */
export type WithField<A, Name extends string, B> = {
  readonly [K in keyof A | Name]: K extends keyof A ? A[K] : B
}

const withField = <A, Name extends string, B>(fields: A, name: Name, value: B) =>
  ({ ...fields, [name]: value }) as WithField<A, Name, B>

/**
 * Begins a record with one field.
 *
 * @example
 * valueNow(pipe(atomB(4), behavior.bindTo('width'))) // => { width: 4 }
 * @category Do notation
 */
export const bindTo =
  <Name extends string>(name: Name) =>
  <A>(source: Behavior<A>): Behavior<{ readonly [K in Name]: A }> =>
    mapB((value) => ({ [name]: value }) as Record<Name, A>, source)

/**
 * Adds a field whose Behavior is chosen from the earlier fields. It uses `switchMapB`, so the
 * result stays up to date until its scope closes.
 *
 * @example
 * const sizes = { small: atomB(1), large: atomB(9) }
 * const chosen = pipe(
 *   behavior.Do,
 *   behavior.apS('name', atomB<'small' | 'large'>('large')),
 *   behavior.bind('size', ({ name }) => sizes[name]),
 * )
 * valueNow(chosen) // => { name: 'large', size: 9 }
 * @category Do notation
 */
export const bind = <Name extends string, A, B>(
  name: Exclude<Name, keyof A>,
  f: (fields: A) => Behavior<B>,
): ((source: Behavior<A>) => Behavior<WithField<A, Name, B>>) =>
  flatMap((fields) => mapB((value) => withField(fields, name as Name, value), f(fields)))

/**
 * Adds a field from a Behavior that does not depend on the earlier ones. Unlike `bind`, it computes
 * only when the result is read or observed.
 *
 * @example
 * valueNow(pipe(behavior.Do, behavior.apS('width', atomB(4)))) // => { width: 4 }
 * @category Do notation
 */
export const apS =
  <Name extends string, A, B>(name: Exclude<Name, keyof A>, field: Behavior<B>) =>
  (source: Behavior<A>): Behavior<WithField<A, Name, B>> =>
    liftB((fields: A, value: B) => withField(fields, name as Name, value))(source, field)
