import { aBehavior, aFunction } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { Behavior } from '../define/types.js'
import { type Branch, branching } from '../parts/branching.js'

/**
 * The type `A` without `null`, `undefined` and `false`.
 *
 * @category Types
 */
export type Present<A> = Exclude<A, null | undefined | false>

/**
 * Holds the result of `then` while the source has a value, and that of `otherwise` while it is
 * `null`, `undefined` or `false`. `0` and `''` count as values. `then` gets a Behavior that follows
 * the source but never holds those three.
 *
 * Each function is called once each time that its branch is entered, in a scope that closes when
 * the branch is left. So a hidden branch makes no requests, unlike an argument of `ifB`.
 *
 * The result is state: it keeps updating until its scope closes, even with no observer.
 *
 * @example
 * const user = atomB<{ name: string } | null>(null)
 * const greeting = pipe(
 *   user,
 *   whenB((present) => pipe(present, mapB(({ name }) => `Hello, ${name}`)), () => constantB('Sign in')),
 *   switchB,
 * )
 * valueNow(greeting) // => 'Sign in'
 * setB({ name: 'Ada' }, user)
 * valueNow(greeting) // => 'Hello, Ada'
 * @category Switching
 */
export const whenB: {
  <A, B>(
    then: (present: Behavior<Present<A>>) => B,
  ): {
    <C>(otherwise: () => C): (source: Behavior<A>) => Behavior<B | C>
    <C>(otherwise: () => C, source: Behavior<A>): Behavior<B | C>
  }
  <A, B, C>(
    then: (present: Behavior<Present<A>>) => B,
    otherwise: () => C,
  ): (source: Behavior<A>) => Behavior<B | C>
  <A, B, C>(
    then: (present: Behavior<Present<A>>) => B,
    otherwise: () => C,
    source: Behavior<A>,
  ): Behavior<B | C>
} = /* @__PURE__ */ curry3('whenB', aFunction, aFunction, aBehavior, (then, otherwise, source) => {
  const present: Branch = { _build: (narrowed) => then(narrowed) }
  const absent: Branch = { _build: () => otherwise() }
  return branching((value) => (value == null || value === false ? absent : present), source)
})
