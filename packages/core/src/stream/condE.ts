import { aPairOf, aStream } from '../define/checks.js'
import { curry3, variadic } from '../define/curry.js'
import type { EventStream, ValueOf } from '../define/types.js'
import { whileAwake } from '../engine/lifecycle.js'
import type { Node } from '../engine/node.js'
import { schedule } from '../engine/queue.js'
import { emit, end, readInbox } from '../engine/stream.js'
import { input, join } from '../nodes/stream.js'
import { nothing } from '../parts/ready.js'

/**
 * A stream that decides once a step. `decide` gets the events that each stream fired in that step,
 * and returns those to fire. It ends when all the streams have.
 */
function deciding(streams: Node[], decide: (fired: unknown[][]) => unknown[]): Node {
  if (!streams.length) return nothing()
  const open = new Set(streams.keys())
  let fired: unknown[][] | undefined
  const inputs = streams.map((stream, index) =>
    input(
      stream,
      (node, value) => {
        ;(fired ??= streams.map(() => []))[index]!.push(value)
        schedule(node)
      },
      (node) => {
        open.delete(index)
        schedule(node)
      },
    ),
  )
  const node = join(inputs, () => {
    readInbox(node)
    const events = fired
    fired = undefined
    if (events) for (const value of decide(events)) emit(node, value)
    if (!open.size) end(node)
  })
  return whileAwake(node, () => () => (fired = undefined))
}

/** Of several events in one step, the last is the stream's answer. */
const saidYes = (events: unknown[] | undefined): boolean => !!events!.at(-1)

/**
 * In a step in which `test` fires, passes on that step's events of `whenTrue` if the test is truthy,
 * and those of `whenFalse` if not. In any other step it fires nothing. If `test` fires several
 * times in a step, the last counts.
 *
 * @example
 * const n = fromArrayE([1, 2])
 * const even = pipe(n, mapE((n) => n % 2 === 0))
 * const words = ifE(even, pipe(n, constantE('even')), pipe(n, constantE('odd')))
 * await toArrayPromise(words) // => ['odd', 'even']
 * @category Logic
 */
export const ifE: {
  (test: EventStream<unknown>): {
    <A>(whenTrue: EventStream<A>): <B>(whenFalse: EventStream<B>) => EventStream<A | B>
    <A, B>(whenTrue: EventStream<A>, whenFalse: EventStream<B>): EventStream<A | B>
  }
  <A>(
    test: EventStream<unknown>,
    whenTrue: EventStream<A>,
  ): <B>(whenFalse: EventStream<B>) => EventStream<A | B>
  <A, B>(
    test: EventStream<unknown>,
    whenTrue: EventStream<A>,
    whenFalse: EventStream<B>,
  ): EventStream<A | B>
} = /* @__PURE__ */ curry3('ifE', aStream, aStream, aStream, (...streams) =>
  deciding(streams, ([test, whenTrue, whenFalse]) =>
    !test!.length ? [] : saidYes(test) ? whenTrue! : whenFalse!,
  ),
)

/**
 * In each step, passes on the events of the first pair whose test fires a truthy value and whose
 * result fires too. If a test fires several times in a step, the last counts.
 *
 * @example
 * const n = fromArrayE([5, 50, -1])
 * const over = (limit: number) => pipe(n, mapE((n) => n > limit))
 * const size = condE([over(10), pipe(n, constantE('big'))], [over(0), pipe(n, constantE('small'))])
 * await toArrayPromise(size) // => ['small', 'big']
 * @category Logic
 */
export const condE: <
  Pairs extends ReadonlyArray<readonly [test: EventStream<unknown>, result: EventStream<unknown>]>,
>(
  ...pairs: Pairs
) => EventStream<ValueOf<Pairs[number][1]>> = /* @__PURE__ */ variadic(
  'condE',
  /* @__PURE__ */ aPairOf(aStream, aStream),
  (pairs) =>
    deciding(
      pairs.flat(),
      (fired) => fired.find((each, at) => at % 2 && each.length && saidYes(fired[at - 1])) ?? [],
    ),
)

/**
 * Fires `true` in a step in which every stream fires, and its last value is truthy.
 *
 * @example
 * const n = fromArrayE([1, 5, 20])
 * const inRange = andE(pipe(n, mapE((n) => n > 2)), pipe(n, mapE((n) => n < 10)))
 * await toArrayPromise(inRange) // => [true]
 * @category Logic
 */
export const andE: (...streams: ReadonlyArray<EventStream<unknown>>) => EventStream<true> =
  /* @__PURE__ */ variadic('andE', aStream, (streams) =>
    deciding(streams, (fired) => (fired.every(saidYes) ? [true] : [])),
  )

/**
 * Fires `true`, once, in a step in which any stream fires a truthy value.
 *
 * @example
 * await toArrayPromise(orE(fromArrayE([false, true]), oneE(false))) // => [true]
 * @category Logic
 */
export const orE: (...streams: ReadonlyArray<EventStream<unknown>>) => EventStream<true> =
  /* @__PURE__ */ variadic('orE', aStream, (streams) =>
    deciding(streams, (fired) => (fired.flat().some(Boolean) ? [true] : [])),
  )
