import { addCleanup } from '../engine/cleanup.js'
import { type Stop, stopOf } from '../engine/stop.js'

/**
 * Applies `value` until the returned `Stop` is called. Overrides may stop in any order, and the
 * newest one that remains is then applied.
 */
export function override<A>(
  stack: Array<[A]>,
  value: A,
  apply: (value: A | undefined) => void,
): Stop {
  const entry: [A] = [value]
  stack.push(entry)
  apply(value)
  return stopOf(
    addCleanup(() => {
      stack.splice(stack.indexOf(entry), 1)
      apply(stack.at(-1)?.[0])
    }),
  )
}
