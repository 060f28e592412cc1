import { aFunction, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { StreamOperator } from '../define/signatures.js'
import { beginRun } from '../engine/now.js'
import { attempt, emit, end } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'

/**
 * Calls `f` when the stream ends, and passes everything on.
 *
 * @example
 * const logged = pipe(oneE(1), tapEndE(() => console.log('done')))
 * @category Side effects
 */
export const tapEndE: StreamOperator<[f: () => void]> = /* @__PURE__ */ curry2(
  'tapEndE',
  aFunction,
  aStream,
  (f, source) =>
    stage(source, emit, (node) => {
      beginRun(node)
      attempt(node, f)
      end(node)
    }),
)
