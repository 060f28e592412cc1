import type { Either } from 'fp-ts/lib/Either.js'
import { aBehavior } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { Behavior } from '../define/types.js'
import { recovering } from '../parts/recovering.js'

/**
 * Turns a Behavior that may fail into a Behavior of an fp-ts `Either`. It holds a `Right` of the
 * source's value, or a `Left` of the error while the source is failed. The error counts as handled.
 *
 * @example
 * const data = pipe(atomB('{'), mapB((json): unknown => JSON.parse(json)), attemptB)
 * valueNow(data)._tag // => 'Left'
 * @category Errors
 */
export const attemptB: <A>(source: Behavior<A>) => Behavior<Either<unknown, A>> =
  /* @__PURE__ */ curry1('attemptB', aBehavior, (source) =>
    recovering(
      source,
      (right) => ({ _tag: 'Right', right }),
      (left) => ({ _tag: 'Left', left }),
    ),
  )
