import { aBehavior, aFunction, aVarying, type Check, type Fn } from '../define/checks.js'
import { record } from '../define/record.js'
import type { AnyVarying, Behavior, Current, Varying } from '../define/types.js'
import { read } from '../engine/behavior.js'
import type { Node } from '../engine/node.js'
import { isBehavior } from '../inspect/isBehavior.js'
import { derived } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'

/**
 * Combines several Behaviors or plain values with a function. `f` never sees a mix of old and new
 * values, and may itself be a Behavior.
 *
 * `liftB(f)` with no values returns a function that takes them later. So does `liftB(f, ...parts)`
 * when `parts` is empty. For an array that may be empty, use `deriveB` or `templateB`.
 *
 * @example
 * const [price, count] = [atomB(3), atomB(2)]
 * valueNow(liftB((p, n, fee) => p * n + fee, price, count, 1)) // => 7
 * valueNow(liftB(Math.max)(price, count)) // => 3
 * @category Combining
 */
export function liftB<Values extends readonly unknown[], R>(
  f: Varying<(...values: Values) => R>,
): (...args: { [K in keyof Values]: Varying<Values[K]> }) => Behavior<R>
export function liftB<Args extends readonly AnyVarying[], R>(
  f: Varying<(...values: { [K in keyof Args]: Current<Args[K]> }) => R>,
  ...args: Args
): Behavior<R>
export function liftB(f: unknown, ...given: unknown[]): unknown {
  const checked = aVaryingFunction(f, 'liftB')
  const lifted = (...args: unknown[]): unknown => {
    const inputs = args.map((each) => aVarying(each, 'liftB'))
    const node =
      typeof checked === 'function' && inputs.length
        ? lift(checked, inputs)
        : lift(apply, [aVarying(f, 'liftB'), ...inputs])
    return record(node, ['liftB', f, ...args])
  }
  return given.length ? lifted(...given) : lifted
}

const aVaryingFunction: Check<Fn | Node> = (argument, operator) =>
  isBehavior(argument) ? aBehavior(argument, operator) : aFunction(argument, operator)

const apply: Fn = (f, ...values) => aFunction(f, 'liftB')(...values)

const lift = (f: Fn, inputs: Node[]): Node => derived(inputs.map(watch), applying(f, inputs))

/** Has a separate function for each small number of inputs, because spreading an array is slow. */
function applying(f: Fn, inputs: Node[]): Fn {
  const [, b, c, d, e] = inputs
  if (!b) return f
  if (!c) return (a) => f(a, read(b))
  if (!d) return (a) => f(a, read(b), read(c))
  if (!e) return (a) => f(a, read(b), read(c), read(d))
  if (inputs.length === 5) return (a) => f(a, read(b), read(c), read(d), read(e))
  const values: unknown[] = []
  return () => {
    for (let at = 0; at < inputs.length; at++) values[at] = read(inputs[at]!)
    return f(...values)
  }
}
