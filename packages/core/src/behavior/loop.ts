import { aFunction, anything, resultOf } from '../define/checks.js'
import { curry1, curry2 } from '../define/curry.js'
import { record } from '../define/record.js'
import type { Behavior, EventStream } from '../define/types.js'
import { change } from '../engine/behavior.js'
import { keepAwake } from '../engine/observer.js'
import { feedBack } from '../engine/ready.js'
import { emit, end } from '../engine/stream.js'
import { derived, variable } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'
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

/**
 * A Behavior defined from its own past: `f` gets a Behavior that starts as `initial` and takes on
 * each value of the result one step later. It is state.
 *
 * @example
 * const deposits = receiverE<number>()
 * const balance = loopB(0, (before) =>
 *   pipe(deposits, snapshotWithE((amount, sum) => sum + amount, before), startsWith(0)),
 * )
 * sendEvent(5, deposits)
 * sendEvent(5, deposits)
 * valueNow(balance) // => 10
 * @category Feedback
 */
export const loopB: {
  <A>(initial: A): (f: (previous: Behavior<A>) => Behavior<A>) => Behavior<A>
  <A>(initial: A, f: (previous: Behavior<A>) => Behavior<A>): Behavior<A>
} = /* @__PURE__ */ curry2('loopB', anything, aFunction, (initial, f) => {
  const back = variable(initial)
  const result = resultOf('loopB', 'Behavior', f(record(back, ['previous'])))
  return keepAwake(
    derived([watch(result)], (value) => {
      if (!Object.is(value, back._value)) feedBack(change, back, value)
      return value
    }),
  )
})
