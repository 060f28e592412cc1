import { aBehavior, aStream } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { StreamOperator } from '../define/signatures.js'
import type { Behavior } from '../define/types.js'
import { failureOf, read } from '../engine/behavior.js'
import { whileAwake } from '../engine/lifecycle.js'
import { emit, end, readInbox } from '../engine/stream.js'
import { watch } from '../nodes/inputs.js'
import { input, join } from '../nodes/stream.js'
import { Fifo } from '../parts/fifo.js'

/**
 * Holds events back while the Behavior `valve` is truthy, and fires them all in the step in which
 * it turns falsy. There is no limit on how many events can wait. They are dropped if the stream
 * goes to sleep.
 *
 *     source     -a-b-c---d
 *     valve      f-t----f--
 *     holdWhenE  -a-----(bc)-d
 *
 * @example
 * const paused = atomB(true)
 * const all = toArrayPromise(pipe(fromArrayE([1, 2]), holdWhenE(paused)))
 * setTimeout(() => setB(false, paused))
 * await all // => [1, 2]
 * @category Filtering
 */
export const holdWhenE: StreamOperator<[valve: Behavior<unknown>]> = /* @__PURE__ */ curry2(
  'holdWhenE',
  aBehavior,
  aStream,
  (valve, source) => {
    const held = new Fifo<unknown>()
    let sourceEnded = false

    const flush = (): void => {
      while (held._size && !read(valve)) emit(node, held._shift())
    }
    const events = input(
      source,
      (_, value) => {
        held._push(value)
        flush()
      },
      () => (sourceEnded = true),
    )
    const node = join([events, watch(valve)], () => {
      if (!failureOf(valve)) flush()
      readInbox(node)
      if (sourceEnded && !held._size) end(node)
    })
    return whileAwake(node, () => () => {
      held._clear()
      sourceEnded = false
    })
  },
)
