import { aBehavior } from '../define/checks.js'
import type { Behavior } from '../define/types.js'
import { assign } from '../engine/behavior.js'
import { Failure } from '../engine/errors.js'
import { noop } from '../engine/node.js'
import { customDerived, refreshAfterInbox, variable } from '../nodes/behavior.js'
import { input } from '../nodes/stream.js'
import { reference } from '../parts/reference.js'

/**
 * Makes a Behavior that you can use now and define later. It returns the Behavior and a function
 * that takes the definition. The Behavior then follows its definition with no delay.
 *
 * Until it is defined, its observers wait and `valueNow` throws. A definition that depends on the
 * Behavior itself is refused with a `CycleError`. For such a loop, use `loopB`.
 *
 * @example
 * const [name, resolve] = forwardB<string>()
 * const greeting = pipe(name, mapB((text) => `Hello, ${text}`))
 * resolve(constantB('world'))
 * valueNow(greeting) // => 'Hello, world'
 * @category Feedback
 */
export function forwardB<A>(): [behavior: Behavior<A>, resolve: (definition: Behavior<A>) => void] {
  const placeholder = variable(undefined)
  assign(
    placeholder,
    new Failure(new Error('forwardB was read before it was resolved'), true),
    true,
  )
  // The reference must behave as its definition does, so it also passes on that one's error events.
  const node = customDerived([input(placeholder, noop)], (value) => value, refreshAfterInbox)
  return reference('forwardB', aBehavior, node)
}
