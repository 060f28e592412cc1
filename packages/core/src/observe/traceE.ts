import { aStream } from '../define/checks.js'
import type { StreamOperator } from '../define/signatures.js'
import type { EventStream } from '../define/types.js'
import { emit, end, passError } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'
import { labelled, print } from '../parts/print.js'

/**
 * Passes a stream through unchanged, and writes its values, errors and end to the console. Unlike
 * `log`, it does not wake the stream or handle errors. The label is optional.
 *
 * @example
 * const doubled = pipe(fromArrayE([1, 2]), traceE('before'), mapE((n) => n * 2))
 * @category Side effects
 */
export const traceE: StreamOperator<[label: string]> &
  (<A>(source: EventStream<A>) => EventStream<A>) = /* @__PURE__ */ labelled(
  'traceE',
  aStream,
  (label, source) =>
    stage(
      source,
      (node, value) => {
        print(label, value)
        emit(node, value)
      },
      (node) => {
        print(label, '<end>')
        end(node)
      },
      (node, failure) => {
        print(label, '<error>', failure._error)
        passError(node, failure)
      },
    ),
)
