import { aBehavior, type Check, wrongParameter } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Accepts, Atom, Behavior, Current } from '../define/types.js'
import { customDerived, derived } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'

/**
 * A part `A` of a whole `S`, in the shape of a monocle-ts lens.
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
 * A view of the part `A` of `Whole`: an atom if that is one, and otherwise a read-only Behavior.
 *
 * @category Types
 */
export type View<Whole, A> = Whole extends Accepts<never> ? Atom<A> : Behavior<A>

/**
 * One part of a Behavior: the value at a key, or what a lens focuses on. A view of an atom is an
 * atom too, and writing it writes a changed copy of the whole. A view of any other Behavior is
 * read-only.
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
