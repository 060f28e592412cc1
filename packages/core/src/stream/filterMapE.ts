import type { Option } from 'fp-ts/lib/Option.js'
import { aFunction, aStream, wrongArgument } from '../define/checks.js'
import { curry2 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { beginRun } from '../engine/now.js'
import { SKIP } from '../engine/stream.js'
import { join, selectingInput } from '../nodes/stream.js'

/**
 * Maps and filters at once, with a function that returns an fp-ts `Option`. It fires the value
 * inside a `Some`, and nothing for a `None`.
 *
 * @example
 * import * as O from 'fp-ts/lib/Option.js'
 * const names = fromArrayE(['a', null, 'b'])
 * await toArrayPromise(pipe(names, filterMapE(O.fromNullable))) // => ['a', 'b']
 * @category Filtering
 */
export const filterMapE: {
  <A, B>(f: (value: A) => Option<B>): (source: EventStream<A>) => EventStream<B>
  <A, B>(f: (value: A) => Option<B>, source: EventStream<A>): EventStream<B>
} = /* @__PURE__ */ curry2('filterMapE', aFunction, aStream, (f, source) => {
  const select = (value: unknown): unknown => {
    beginRun(node)
    const option = f(value) as Option<unknown> | undefined
    if (option?._tag === 'Some') return option.value
    if (option?._tag === 'None') return SKIP
    throw wrongArgument('filterMapE', 'its function to return an Option', option)
  }
  const node = join([selectingInput(source, select)])
  return node
})
