import { aFunction, anything, aStream, wrongArgument } from '../define/checks.js'
import { curry3 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { beginRun } from '../engine/now.js'
import type { StreamEvent } from '../parts/streamEvent.js'
import { perform } from './dematerializeE.js'
import { hearingAll } from './materializeE.js'

/**
 * One move of a state machine: from its state and an event, to its next state and what to fire.
 *
 * @category Events as data
 */
export type Transition<S, A, B> = (
  state: S,
  event: StreamEvent<A>,
) => readonly [state: S, output: ReadonlyArray<StreamEvent<B>>]

/**
 * Runs a state machine on everything that a stream does. The result ends when `f` says so, or else
 * with the source. An error that `f` is given counts as handled.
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
  hearingAll(source, (node, event) => {
    beginRun(node)
    const move = f(state, event)
    if (!Array.isArray(move) || !Array.isArray(move[1]))
      throw wrongArgument('withStateMachineE', 'its function to return [state, events]', move)
    state = move[0]
    for (const output of move[1]) if (!node._ended) perform('withStateMachineE', node, output)
  }),
)
