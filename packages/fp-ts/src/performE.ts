import { type EventStream, flatMapE, fromBinderE, isEventStream, type Sink } from '@pikelet/core'
import { afterStep, describedAs, wrongArgument } from '@pikelet/core/extend'
import type { IO } from 'fp-ts/lib/IO.js'

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

function perform(effect: IO<unknown>, { next, error, end }: Sink<unknown>): void {
  const finishWith = (fire: (outcome: unknown) => void) => (outcome: unknown) => {
    // Even if an error that nothing handles is thrown from the step, the effect is over.
    try {
      fire(outcome)
    } finally {
      end()
    }
  }
  try {
    if (typeof effect !== 'function') throw wrongArgument('performE', 'an IO or a Task', effect)
    const result = effect()
    if (isThenable(result)) Promise.resolve(result).then(finishWith(next), finishWith(error))
    else finishWith(next)(result)
  } catch (thrown) {
    finishWith(error)(thrown)
  }
}

const outcomeOf = (effect: IO<unknown>): EventStream<unknown> =>
  fromBinderE((sink) => {
    let awake = true
    afterStep(() => awake && perform(effect, sink))
    return () => (awake = false)
  })

/**
 * Runs each `IO` or `Task` that a stream carries, once the step that carried it is over, and fires
 * the result. Tasks run side by side, and their results fire as they arrive. A throw or a rejection
 * is an error event. Like any stream, it does nothing while it has no observer.
 *
 * @example
 * const lookUp = (id: number) => async () => `user ${id}`
 * await toArrayPromise(pipe(fromArrayE([1, 2]), mapE(lookUp), performE)) // => ['user 1', 'user 2']
 * @category Effects
 */
export function performE<A>(effects: EventStream<IO<A>>): EventStream<Awaited<A>> {
  if (!isEventStream(effects)) throw wrongArgument('performE', 'an EventStream', effects)
  return describedAs('performE', [effects], flatMapE(outcomeOf, effects) as EventStream<Awaited<A>>)
}
