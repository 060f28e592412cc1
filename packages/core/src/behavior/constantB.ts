import { record } from '../define/record.js'
import type { Behavior } from '../define/types.js'
import { constant } from '../nodes/behavior.js'

/**
 * A Behavior that never changes.
 *
 * @example
 * valueNow(constantB(42)) // => 42
 * @category Sources
 */
export const constantB = <A>(value: A): Behavior<A> => record(constant(value), ['constantB', value])
