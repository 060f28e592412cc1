import { aFunction, resultOf } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import { record } from '../define/record.js'
import type { EventStream } from '../define/types.js'
import { keepAwake } from '../engine/observer.js'
import { feedBack } from '../engine/ready.js'
import { emit, end } from '../engine/stream.js'
import { source, stage } from '../nodes/stream.js'

/**
 * A stream defined from its own events: `f` gets the values of the stream that it returns, each in
 * the very next step. If `f` makes state from them, the loop is state too.
 *
 * @example
 * const countdown = recE<number>((self) =>
 *   pipe(self, mapE((n) => n - 1), prependE(3), takeWhileE((n) => n > 0)),
 * )
 * await toArrayPromise(countdown) // => [3, 2, 1]
 * @category Feedback
 */
export const recE: <A>(f: (self: EventStream<A>) => EventStream<A>) => EventStream<A> =
  /* @__PURE__ */ curry1('recE', aFunction, (f) => {
    const back = source()
    const loop = stage(
      resultOf('recE', 'EventStream', f(record(back, ['self']))),
      (node, value) => {
        feedBack(emit, back, value)
        emit(node, value)
      },
      (node) => {
        feedBack(end, back)
        end(node)
      },
    )
    // That state must miss nothing, whether or not the loop is observed (law 13).
    return back._outputs ? keepAwake(loop) : loop
  })
