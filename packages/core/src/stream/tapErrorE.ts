import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { StreamOperator } from '../define/signatures.js'
import { beginRun } from '../engine/now.js'
import { attempt, emit, end, passError } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'

/**
 * Calls `f` with each error, and passes the error on. That does not count as handling it.
 *
 * @example
 * const logged = pipe(errorE('offline'), tapErrorE((error) => console.error(error)))
 * @category Side effects
 */
export const tapErrorE: StreamOperator<[f: (error: unknown) => void]> = /* @__PURE__ */ curry2(
  'tapErrorE',
  aFunction,
  aStream,
  (f, source) =>
    stage(source, emit, end, (node, failure) => {
      beginRun(node)
      attempt(node, () => f(failure._error))
      passError(node, failure)
    }),
)
