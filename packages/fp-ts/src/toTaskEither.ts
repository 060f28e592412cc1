import { type EventStream, isEventStream, mapE, prependE, toPromise } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import type { Either } from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'

const left = (error: unknown): Either<unknown, never> => ({ _tag: 'Left', left: error })
const right = <A>(value: A): Either<unknown, A> => ({ _tag: 'Right', right: value })

/**
 * A task that observes a stream when it is run, and gives its last value. The first error, or an
 * end with no value, is a `Left`.
 *
 * A stream that has ended stays ended, so running the task again then gives the same result. To
 * repeat the work itself, make the stream inside the task: `() => toTaskEither(makeStream())()`.
 *
 * @example
 * await toTaskEither(fromArrayE([1, 2]))() // => { _tag: 'Right', right: 2 }
 * await toTaskEither(errorE('offline'))() // => { _tag: 'Left', left: 'offline' }
 * @category Effects
 */
export function toTaskEither<A>(source: EventStream<A>): TaskEither<unknown, A> {
  if (!isEventStream(source)) throw wrongArgument('toTaskEither', 'an EventStream', source)
  let latest: Either<unknown, A> | undefined
  return async () => {
    const result = await toPromise(prependE(undefined, mapE(right<A>, source))).catch(left)
    latest = result ?? latest ?? left(new Error('toTaskEither: the stream ended with no value'))
    return latest
  }
}
