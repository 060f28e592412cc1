import { aFunction, anAtom } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import { record } from '../define/record.js'
import type { Accepts, AnyValue, Atom, Behavior } from '../define/types.js'
import { change } from '../engine/behavior.js'
import { acceptsSend, send } from '../engine/scheduler.js'
import { stateful } from '../nodes/behavior.js'

/**
 * A Behavior that is written by `setB` and `modifyB`.
 *
 * @example
 * const count = atomB(0)
 * setB(1, count)
 * valueNow(count) // => 1
 * @category State
 */
export function atomB<A>(initial: A): Atom<A> {
  const node = stateful(initial)
  let latest: unknown = initial
  node._writer = {
    _latest: () => latest,
    _write(value) {
      // A write that is refused must not count as the latest.
      if (acceptsSend()) send(change, node, (latest = value))
    },
  }
  return record(node, ['atomB', initial])
}

/**
 * Writes an atom, as one step. Writing the value that it has already changes nothing.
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
  if (arguments.length < 2) return (later: Atom<unknown>) => setB(value, later)
  return anAtom(atom, 'setB')._write(value)
}

/**
 * Writes `f` of an atom's value. `f` runs at once, and sees earlier writes whose step is still to
 * come, in a batch or from an observer.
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
