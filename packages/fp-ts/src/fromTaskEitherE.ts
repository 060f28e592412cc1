import { type EventStream, mapE } from '@pikelet/core'
import { describedAs, wrongArgument } from '@pikelet/core/extend'
import type { Either } from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { resultOf } from './fromTaskE.js'

function rightOrThrow<A>(either: Either<unknown, A>): A {
  if (either?._tag === 'Right') return either.right
  if (either?._tag === 'Left') throw either.left
  throw wrongArgument('fromTaskEitherE', 'its task to give an Either', either)
}

/**
 * As `fromTaskE`, but a `Right` fires as a value and a `Left` as an error.
 *
 * @example
 * import * as TE from 'fp-ts/lib/TaskEither.js'
 * await toPromise(fromTaskEitherE(TE.right(42))) // => 42
 * await toPromise(errorsE(fromTaskEitherE(TE.left('offline')))).catch(String) // => 'offline'
 * @category Effects
 */
export const fromTaskEitherE = <A>(task: TaskEither<unknown, A>): EventStream<A> =>
  describedAs('fromTaskEitherE', [task], mapE(rightOrThrow, resultOf('fromTaskEitherE', task)))
