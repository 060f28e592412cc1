import { forwardB, type Behavior } from '@pikelet/core'
import { wire, type Wire } from './wires.js'

/**
 * Declares a wire that carries a Behavior. It has no value until the view is built. You can derive
 * other Behaviors from it before then, but you cannot call `valueNow` on it.
 *
 * @example
 * const wires = { email: behavior<string>() }
 * @category Feedback
 */
export const behavior = <A = unknown>(): Wire<Behavior<A>> => wire(forwardB)
