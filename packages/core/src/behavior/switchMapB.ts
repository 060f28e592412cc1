import { aBehavior, aFunction } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { Behavior, Current } from '../define/types.js'
import { switching } from '../parts/switching.js'

/**
 * Follows the Behavior that `f` gives for the source's current value. Each inner has its own scope,
 * and nothing that `f` made runs in the step that discards it. It is state.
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
