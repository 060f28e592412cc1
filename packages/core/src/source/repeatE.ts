import { aFunction, resultOf } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { end } from '../engine/stream.js'
import { attempts } from '../parts/attempts.js'
import { nothing } from '../parts/ready.js'

/**
 * A round that reuses an ended stream may end at once. This many in a row count as an endless loop.
 */
const MAX_EMPTY_ROUNDS = 1000

/**
 * Plays one stream after another: `f(0)` until it ends, then `f(1)`, and so on. The result ends
 * when `f` returns `false`, `null` or `undefined`, or throws.
 *
 * Make a new stream in each call of `f`, because a stream that has ended stays ended. It is an
 * error if 1,000 rounds in a row fire nothing and depend on such a stream.
 *
 * @example
 * await toArrayPromise(repeatE((round) => round < 3 && oneE(round))) // => [0, 1, 2]
 * @category Sources
 */
export const repeatE: <A>(
  f: (round: number) => EventStream<A> | false | null | undefined,
) => EventStream<A> = /* @__PURE__ */ curry1('repeatE', aFunction, (f) => {
  let more = false
  let latest: Node | undefined
  let emptyRounds = 0

  const make = (round: number): Node => {
    more = false
    const result = f(round)
    if (!result) return nothing()
    const stream = resultOf('repeatE', 'EventStream', result)
    if (stream === latest || emptyRounds >= MAX_EMPTY_ROUNDS)
      throw new Error(
        'repeatE expected a new stream for each round: one that has ended stays ended',
      )
    latest = stream
    more = true
    return stream
  }

  const onRoundEnd = (): void => {
    if (!more) return end(node)
    const [streams, previous] = upstreamIfSilent() ?? []
    const reusesEndedStream = streams?.some((stream) => stream._ended && previous!.has(stream))
    emptyRounds = reusesEndedStream ? emptyRounds + 1 : 0
    begin()
  }

  const {
    _node: node,
    _begin: begin,
    _upstreamIfSilent: upstreamIfSilent,
  } = attempts('repeatE', make, onRoundEnd)
  return node
})
