import { aBehavior } from '../define/checks.js'
import type { Behavior } from '../define/types.js'
import { assign } from '../engine/behavior.js'
import { Failure } from '../engine/errors.js'
import { noop } from '../engine/node.js'
import { customDerived, refreshAfterInbox, variable } from '../nodes/behavior.js'
import { input } from '../nodes/stream.js'
import { reference } from '../parts/reference.js'

/**
 * A Behavior to use now and define later, with no delay. Until then its observers wait, and
 * `valueNow` throws. A definition that depends on the Behavior itself is refused: that is the job
 * of `loopB`.
 *
 * @example
 * const [name, resolve] = forwardB<string>()
 * const greeting = pipe(name, mapB((text) => `Hello, ${text}`))
 * resolve(constantB('world'))
 * valueNow(greeting) // => 'Hello, world'
 * @category Feedback
 */
export function forwardB<A>(): [behavior: Behavior<A>, resolve: (definition: Behavior<A>) => void] {
  const standIn = variable(undefined)
  assign(standIn, new Failure(new Error('forwardB was read before it was resolved'), true), true)
  // It stands for its definition, so it also passes on the errors that reach that.
  const node = customDerived([input(standIn, noop)], (value) => value, refreshAfterInbox)
  return reference('forwardB', aBehavior, node)
}
