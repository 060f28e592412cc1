import { type EventStream, fromPromiseE } from '@pikelet/core'
import { describedAs, wrongArgument } from '@pikelet/core/extend'
import type { Task } from 'fp-ts/lib/Task.js'

export function resultOf<A>(operator: string, task: Task<A>): EventStream<A> {
  if (typeof task !== 'function')
    throw wrongArgument(operator, 'a Task, which is a function,', task)
  return fromPromiseE(() => task())
}

/**
 * Runs a `Task` when it wakes, fires the result, and ends. A task cannot be cancelled: if the stream
 * sleeps first, the result is dropped, and the next waking runs the task again.
 *
 * @example
 * await toPromise(fromTaskE(async () => 42)) // => 42
 * @category Effects
 */
export const fromTaskE = <A>(task: Task<A>): EventStream<A> =>
  describedAs('fromTaskE', [task], resultOf('fromTaskE', task))
