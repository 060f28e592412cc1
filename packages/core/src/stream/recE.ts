import { aFunction, resultOf } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import { record } from '../define/record.js'
import type { EventStream } from '../define/types.js'
import { keepAwake } from '../engine/observer.js'
import { feedBack } from '../engine/ready.js'
import { emit, end } from '../engine/stream.js'
import { source, stage } from '../nodes/stream.js'

/**
 * Defines a stream in terms of its own earlier events. `f` gets a stream that repeats each value of
 * the result, in the very next step.
 *
 * If `f` makes state from that stream, the whole loop keeps running until its scope closes, even
 * with no observer.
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
    // If `f` made state from the feedback, that state must miss nothing, observed or not (law 13).
    return back._outputs ? keepAwake(loop) : loop
  })
