import { aBehavior, type Check, wrongParameter } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Accepts, Atom, Behavior, Current } from '../define/types.js'
import { customDerived, derived } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'

/**
 * A pair of functions that read and replace a part `A` of a whole `S`. A lens of monocle-ts has
 * this shape.
 *
 * @category Types
 */
export interface Lens<S, A> {
  readonly get: (whole: S) => A
  /** Gives a copy of the whole with that part in it. */
  readonly set: (part: A) => (whole: S) => S
}

const atKey = (key: PropertyKey): Lens<unknown, unknown> => ({
  get: (whole) => (whole as Record<PropertyKey, unknown>)[key],
  set: (part) => (whole) =>
    Array.isArray(whole)
      ? Object.defineProperty(whole.slice(), key, {
          value: part,
          writable: true,
          enumerable: true,
          configurable: true,
        })
      : { ...(whole as object), [key]: part },
})

const aFocus: Check<Lens<unknown, unknown>> = (argument, operator) => {
  if (['string', 'number', 'symbol'].includes(typeof argument))
    return atKey(argument as PropertyKey)
  const lens = argument as Lens<unknown, unknown> | undefined
  if (typeof lens?.get !== 'function' || typeof lens.set !== 'function')
    throw wrongParameter(operator, 'a key or a { get, set } lens', argument)
  if (lens.set.length > 1)
    throw new TypeError(`${operator} expected a curried set, as in set: (part) => (whole) => copy`)
  return lens
}

/**
 * The result of `viewB`, which is an atom if `Whole` is an atom and a read-only Behavior otherwise.
 *
 * @category Types
 */
export type View<Whole, A> = Whole extends Accepts<never> ? Atom<A> : Behavior<A>

/**
 * Makes a Behavior of one part of another Behavior, chosen by a key or a lens.
 *
 * A view of an atom is an atom too. Writing to it gives the original atom a copy of its value with
 * that part replaced. A view of any other Behavior is read-only.
 *
 * @example
 * const form = atomB({ name: '', age: 0 })
 * const name = pipe(form, viewB('name'))
 * setB('Ada', name)
 * valueNow(form) // => { name: 'Ada', age: 0 }
 * @example
 * valueNow(pipe(constantB({ title: 'Pikelets' }), viewB('title'))) // => 'Pikelets'
 * @category State
 */
export const viewB: {
  <S, A, Whole = Atom<S>>(focus: Lens<S, A>): (source: Whole & Behavior<S>) => View<Whole, A>
  <S, K extends keyof S, Whole = Atom<S>>(
    focus: K,
  ): (source: Whole & Behavior<S>) => View<Whole, S[K]>
  <K extends PropertyKey>(
    focus: K,
  ): <Whole extends Behavior<{ readonly [P in K]?: unknown }>>(
    source: Whole,
  ) => View<Whole, Current<Whole>[K]>
  <S, A>(focus: Lens<S, A>, source: Atom<S>): Atom<A>
  <S, K extends keyof S>(focus: K, source: Atom<S>): Atom<S[K]>
  <S, A>(focus: Lens<S, A>, source: Behavior<S>): Behavior<A>
  <S, K extends keyof S>(focus: K, source: Behavior<S>): Behavior<S[K]>
} = /* @__PURE__ */ curry2('viewB', aFocus, aBehavior, (lens, source) => {
  const whole = source._writer
  const get = (value: unknown): unknown => lens.get(value)
  if (!whole) return derived([watch(source)], get)
  const node = customDerived([watch(source)], get)
  node._writer = {
    _latest: () => lens.get(whole._latest!()),
    _write(part) {
      const before = whole._latest!()
      if (!Object.is(lens.get(before), part)) whole._write(lens.set(part)(before))
    },
  }
  return node
})
