import { aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { StreamOperator } from '../define/signatures.js'
import type { EventStream } from '../define/types.js'
import { disconnect } from '../engine/graph.js'
import { noop } from '../engine/node.js'
import { emit } from '../engine/stream.js'
import { input, join, never } from '../nodes/stream.js'

/**
 * Drops events until the stream `starter` fires, and passes on the rest. An event in the same step
 * as the starter's is passed on. After that, it stops listening to the starter.
 *
 *     source      -a-b-c-d-
 *     starter     -----x---
 *     skipUntilE  -----c-d-
 *
 * @example
 * const afterASecond = pipe(timerE(100), skipUntilE(laterE(1000, 'go')))
 * @category Filtering
 */
export const skipUntilE: StreamOperator<[starter: EventStream<unknown>]> = /* @__PURE__ */ curry2(
  'skipUntilE',
  aStream,
  aStream,
  (starter, source) => {
    let open = false
    const start = (): void => {
      open = true
      disconnect(fromStarter)
      fromStarter._source = never()
    }
    const fromStarter = input(starter, start, noop)
    return join([fromStarter, input(source, (node, value) => open && emit(node, value))])
  },
)
