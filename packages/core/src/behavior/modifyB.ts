import { aFunction, anAtom } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Atom } from '../define/types.js'

/**
 * Updates an atom by applying `f` to its value. `f` runs at once. It sees every earlier write, even
 * one that has not taken effect yet because it was made in a batch or by an observer.
 *
 * @example
 * const count = atomB(0)
 * batch(() => {
 *   modifyB((n) => n + 1, count)
 *   modifyB((n) => n + 1, count)
 * })
 * valueNow(count) // => 2
 * @category Sending
 */
export const modifyB: {
  <A>(f: (value: A) => A): (atom: Atom<A>) => void
  <A>(f: (value: NoInfer<A>) => NoInfer<A>, atom: Atom<A>): void
} = /* @__PURE__ */ curry2('modifyB', aFunction, anAtom, (f, atom) =>
  atom._write(f(atom._latest!())),
)
