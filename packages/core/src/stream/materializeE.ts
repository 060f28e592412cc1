import { aFunction, anything, aStream, wrongArgument } from '../define/checks.js'
import { curry1, curry3 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { handle } from '../engine/errors.js'
import type { Handler, Node } from '../engine/node.js'
import { beginRun } from '../engine/scope.js'
import { attempt, emit, end, fail } from '../engine/stream.js'
import { stage } from '../nodes/stream.js'

/**
 * Something that a stream does, as data.
 *
 * @category Events as data
 */
export type StreamEvent<A> =
  | { readonly _tag: 'Next'; readonly value: A }
  | { readonly _tag: 'Error'; readonly error: unknown }
  | { readonly _tag: 'End' }

/**
 * A value, as data.
 *
 * @example
 * nextEvent(1) // => { _tag: 'Next', value: 1 }
 * @category Events as data
 */
export const nextEvent = <A>(value: A): StreamEvent<A> => ({ _tag: 'Next', value })

/**
 * An error, as data.
 *
 * @example
 * errorEvent('offline') // => { _tag: 'Error', error: 'offline' }
 * @category Events as data
 */
export const errorEvent = (error: unknown): StreamEvent<never> => ({ _tag: 'Error', error })

/**
 * The end, as data.
 *
 * @example
 * endEvent // => { _tag: 'End' }
 * @category Events as data
 */
export const endEvent: StreamEvent<never> = /* @__PURE__ */ Object.freeze({ _tag: 'End' })

/** A stage that hears everything as data, and ends with its source. */
const hearingAll = (source: Node, onEvent: Handler<StreamEvent<unknown>>): Node =>
  stage(
    source,
    (node, value) => onEvent(node, nextEvent(value)),
    (node) => {
      attempt(node, () => onEvent(node, endEvent))
      end(node)
    },
    (node, failure) => onEvent(node, errorEvent(handle(failure))),
  )

function perform(operator: string, node: Node, data: unknown): void {
  const event = data as StreamEvent<unknown> | undefined
  if (event?._tag === 'Next') emit(node, event.value)
  else if (event?._tag === 'Error') fail(node, event.error)
  else if (event?._tag === 'End') end(node)
  else throw wrongArgument(operator, 'a nextEvent, an errorEvent or the endEvent', data)
}

/**
 * Fires each value, each error and the end as data, and then ends. The errors count as handled.
 *
 * @example
 * await toArrayPromise(materializeE(oneE(1))) // => [{ _tag: 'Next', value: 1 }, { _tag: 'End' }]
 * @category Events as data
 */
export const materializeE: <A>(source: EventStream<A>) => EventStream<StreamEvent<A>> =
  /* @__PURE__ */ curry1('materializeE', aStream, (source) => hearingAll(source, emit))

/**
 * Does what a stream of events as data says: the inverse of `materializeE`.
 *
 * @example
 * const script = fromArrayE([nextEvent(1), endEvent, nextEvent(2)])
 * await toArrayPromise(dematerializeE(script)) // => [1]
 * @category Events as data
 */
export const dematerializeE: <A>(source: EventStream<StreamEvent<A>>) => EventStream<A> =
  /* @__PURE__ */ curry1('dematerializeE', aStream, (source) =>
    stage(source, (node, event) => perform('dematerializeE', node, event)),
  )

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
