import { anIterable } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { beginRun } from '../engine/now.js'
import { beginNextReadyStep } from '../engine/ready.js'
import { emit, end, fail } from '../engine/stream.js'
import { readySource } from '../parts/ready.js'

/**
 * A stream that fires the values of an array or other iterable, one in each step, and then ends.
 *
 * It reads values only as they are needed, so the iterable may be infinite. If it goes to sleep it
 * leaves the iterator open, and goes on from the same place when it wakes.
 *
 * @example
 * function* naturals() {
 *   for (let n = 0; ; n++) yield n
 * }
 * await toArrayPromise(pipe(fromArrayE(naturals()), takeE(3))) // => [0, 1, 2]
 * @category Sources
 */
export const fromArrayE: <A>(values: Iterable<A>) => EventStream<A> = /* @__PURE__ */ curry1(
  'fromArrayE',
  anIterable,
  (values) => {
    if (Array.isArray(values)) return fromItems(values)
    let iterator: Iterator<unknown> | undefined
    return readySource((node) => {
      try {
        beginRun(node)
        const next = (iterator ??= values[Symbol.iterator]()).next()
        if (!next.done) return emit(node, next.value, true)
      } catch (error) {
        fail(node, error)
      }
      end(node)
    })
  },
)

/** An array needs no iterator, and its steps can follow one another in a loop. */
function fromItems(items: readonly unknown[]): Node {
  let at = 0
  return readySource((node) => {
    try {
      while (at < items.length) {
        emit(node, items[at++], true)
        if (!beginNextReadyStep()) return
      }
    } catch (error) {
      fail(node, error)
    }
    end(node)
  })
}
