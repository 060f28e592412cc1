import type { Either } from 'fp-ts/lib/Either.js'
import { aStream } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { handle } from '../engine/errors.js'
import { emit, end } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'

/**
 * Turns each value into an fp-ts `Right` and each error into a `Left`, and fires both as values.
 *
 * @example
 * await toPromise(attemptE(errorE('offline'))) // => { _tag: 'Left', left: 'offline' }
 * @category Errors
 */
export const attemptE: <A>(source: EventStream<A>) => EventStream<Either<unknown, A>> =
  /* @__PURE__ */ curry1('attemptE', aStream, (source) =>
    stage(
      source,
      (node, right) => emit(node, { _tag: 'Right', right }),
      end,
      (node, failure) => emit(node, { _tag: 'Left', left: handle(failure) }),
    ),
  )
