import { aBehavior, aFunction } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Behavior, Current } from '../define/types.js'
import { switching } from '../parts/switching.js'

/**
 * Calls `f` with the source's value, and follows the Behavior that it returns until the source
 * changes. Each call of `f` has its own scope, which closes at the next change. Nothing that the
 * old call made runs in the step of that change.
 *
 * The result is state: it keeps updating until its scope closes, even with no observer.
 *
 * @example
 * const user = atomB<{ name: Behavior<string> } | null>(null)
 * const name = pipe(user, switchMapB((u) => (u ? u.name : constantB('nobody'))))
 * valueNow(name) // => 'nobody'
 * @category Switching
 */
export const switchMapB: {
  <A, B extends Behavior<unknown>>(
    f: (value: A) => B,
  ): (source: Behavior<A>) => Behavior<Current<B>>
  <A, B extends Behavior<unknown>>(f: (value: A) => B, source: Behavior<A>): Behavior<Current<B>>
} = /* @__PURE__ */ curry2('switchMapB', aFunction, aBehavior, (f, source) =>
  switching('switchMapB', f, source),
)
