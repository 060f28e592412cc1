import { type Behavior, isBehavior, isEventStream } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import { useStateGuard } from './useStateGuard.js'
import { useValues } from './useValues.js'

export function checkBehavior(operator: string, value: unknown): void {
  if (isBehavior(value)) return
  throw wrongArgument(operator, 'a Behavior', value, isEventStream(value) ? 'use startsWith' : '')
}

/**
 * A Behavior's value. The component renders again when it changes, and a failure is thrown to the
 * error boundary. You can make a derived Behavior, such as a `mapB`, during the render. Make one
 * that remembers values, such as a `scanB`, inside `useScoped`.
 *
 * `serverValue`, if given, is returned on the server and during hydration, and the Behavior is not
 * read then.
 *
 * @example
 * const name = atomB('world')
 * const Greeting = () => <p>Hello, {useBehavior(name)}</p>
 * @category Hooks
 */
export function useBehavior<A>(
  behavior: Behavior<A>,
  ...serverValue: [serverValue?: NoInfer<A>]
): A {
  checkBehavior('useBehavior', behavior)
  useStateGuard(behavior)
  return useValues([behavior], serverValue.length ? serverValue : undefined)[0] as A
}
