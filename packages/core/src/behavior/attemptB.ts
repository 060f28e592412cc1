import type { Either } from 'fp-ts/lib/Either.js'
import { aBehavior } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { Behavior } from '../define/types.js'
import { recovering } from '../parts/recovering.js'

/**
 * Shows the source's value as a `Right`, or its error as a `Left` while it is failed. The failure
 * counts as handled.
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
