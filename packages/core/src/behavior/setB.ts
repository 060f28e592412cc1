import { anAtom } from '../define/checks.js'
import type { Accepts, AnyValue, Atom, Behavior } from '../define/types.js'

/**
 * Writes a value to an atom, as one step. Writing the value that the atom already has changes
 * nothing.
 *
 * @example
 * const name = atomB('old')
 * setB('new', name)
 * valueNow(name) // => 'new'
 * @category Sending
 */
export function setB<A extends AnyValue>(value: A): (atom: Behavior<unknown> & Accepts<A>) => void
export function setB<A>(value: NoInfer<A>, atom: Atom<A>): void
export function setB(value: unknown, atom?: unknown): unknown {
  if (arguments.length < 2) return setting(value)
  return anAtom(atom, 'setB')._write(value)
}

/** This is outside `setB` because V8 would otherwise allocate for the closure in every call. */
const setting = (value: unknown) => (atom: Atom<unknown>) => setB(value, atom)
