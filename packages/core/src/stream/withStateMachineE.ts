import { aFunction, anything, aStream, wrongArgument } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { beginRun } from '../engine/now.js'
import type { StreamEvent } from '../parts/streamEvent.js'
import { fireStreamEvent } from './dematerializeE.js'
import { onEachEvent } from './materializeE.js'

/**
 * The function of `withStateMachineE`, which takes a state and an event and gives the next state
 * and the events to fire.
 *
 * @category Events as data
 */
export type Transition<S, A, B> = (
  state: S,
  event: StreamEvent<A>,
) => readonly [state: S, output: ReadonlyArray<StreamEvent<B>>]

/**
 * Runs a state machine over a stream's values, errors and end. `f` gets the state and a
 * `StreamEvent`, and returns the next state and the events to fire. The result ends when `f`
 * returns `endEvent` among them, or else when the source ends. An error that `f` is given counts as
 * handled.
 *
 * @example
 * const total = pipe(
 *   fromArrayE([1, 2, 3]),
 *   withStateMachineE(0, (sum, event) =>
 *     event._tag === 'Next' ? [sum + event.value, []] : [sum, [nextEvent(sum), event]],
 *   ),
 * )
 * await toArrayPromise(total) // => [6]
 * @category Events as data
 */
export const withStateMachineE: {
  <S>(initial: S): {
    <A, B>(f: Transition<S, A, B>): (source: EventStream<A>) => EventStream<B>
    <A, B>(f: Transition<S, A, B>, source: EventStream<A>): EventStream<B>
  }
  <S, A, B>(initial: S, f: Transition<S, A, B>): (source: EventStream<A>) => EventStream<B>
  <S, A, B>(initial: S, f: Transition<S, A, B>, source: EventStream<A>): EventStream<B>
} = /* @__PURE__ */ curry3('withStateMachineE', anything, aFunction, aStream, (state, f, source) =>
  onEachEvent(source, (node, event) => {
    beginRun(node)
    const move = f(state, event)
    if (!Array.isArray(move) || !Array.isArray(move[1]))
      throw wrongArgument('withStateMachineE', 'its function to return [state, events]', move)
    state = move[0]
    for (const output of move[1])
      if (!node._ended) fireStreamEvent('withStateMachineE', node, output)
  }),
)
