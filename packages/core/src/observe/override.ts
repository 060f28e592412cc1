import { addCleanup } from '../engine/cleanup.js'
import { type Stop, stopOf } from '../engine/stop.js'

/** Puts `value` in force. Its `Stop` leaves in force the newest of the others, in whatever order they stop. */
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
