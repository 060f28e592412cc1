import { aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { StreamOperator } from '../define/signatures.js'
import type { Varying } from '../define/types.js'
import { emit } from '../engine/stream.js'
import { Fifo } from '../parts/fifo.js'
import { aDuration } from './duration.js'
import { type Later, timed } from './timed.js'

/**
 * Spaces events at least `ms` apart, without dropping any. Events wait in a queue, which grows
 * without limit if they arrive faster than that.
 *
 *     source                 abc-----d-
 *     bufferingThrottleE(2)  a-b-c---d-
 *
 * @example
 * await toArrayPromise(pipe(fromArrayE([1, 2, 3]), bufferingThrottleE(1))) // => [1, 2, 3]
 * @category Time
 */
export const bufferingThrottleE: StreamOperator<[ms: Varying<number>]> = /* @__PURE__ */ curry2(
  'bufferingThrottleE',
  aDuration,
  aStream,
  (gap, source) => {
    const waiting = new Fifo<unknown>()
    let isTimerSet = false

    const fireNext = (later: Later): void => {
      isTimerSet = false
      if (!waiting._size) return
      const value = waiting._shift()
      isTimerSet = !!later(() => fireNext(later))
      emit(node, value)
    }

    const node = timed(
      gap,
      source,
      (_, value, later) => {
        waiting._push(value)
        if (!isTimerSet) fireNext(later)
      },
      {
        _any: () => waiting._size > 0,
        _drop() {
          waiting._clear()
          isTimerSet = false
        },
      },
    )
    return node
  },
)
