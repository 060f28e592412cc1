import { anEquality, aStream, type Fn } from '../define/checks.js'
import { curry1, curry2 } from '../define/curry.js'
import type { Equality, Keeping } from '../define/signatures.js'
import type { EventStream } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { filtering } from '../nodes/stream.js'

function withoutRepeats(equals: Fn, source: Node): Node {
  let seen = false
  let previous: unknown
  return filtering(source, (value) => {
    if (seen && equals(previous, value)) return false
    previous = value
    return (seen = true)
  })
}

/**
 * Drops an event that is the same, by `Object.is`, as the one before it.
 *
 * @example
 * await toArrayPromise(filterRepeatsE(fromArrayE([1, 1, 2, 1]))) // => [1, 2, 1]
 * @category Filtering
 */
export const filterRepeatsE: <A>(source: EventStream<A>) => EventStream<A> = /* @__PURE__ */ curry1(
  'filterRepeatsE',
  aStream,
  (source) => withoutRepeats(Object.is, source),
)

/**
 * Drops an event that `eq` finds equal to the last one that passed.
 *
 * @example
 * const words = pipe(fromArrayE(['a', 'b', 'cd']), filterRepeatsByE((a, b) => a.length === b.length))
 * await toArrayPromise(words) // => ['a', 'cd']
 * @category Filtering
 */
export const filterRepeatsByE: {
  <A>(eq: Equality<A>): Keeping<A>
  <A>(eq: Equality<NoInfer<A>>, source: EventStream<A>): EventStream<A>
} = /* @__PURE__ */ curry2('filterRepeatsByE', anEquality, aStream, withoutRepeats)
