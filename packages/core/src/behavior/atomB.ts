import { record } from '../define/record.js'
import type { Atom } from '../define/types.js'
import { change } from '../engine/behavior.js'
import { acceptsSend, send } from '../engine/scheduler.js'
import { variable } from '../nodes/behavior.js'

/**
 * A Behavior that is written by `setB` and `modifyB`.
 *
 * @example
 * const count = atomB(0)
 * setB(1, count)
 * valueNow(count) // => 1
 * @category State
 */
export function atomB<A>(initial: A): Atom<A> {
  const node = variable(initial)
  let latest: unknown = initial
  node._writer = {
    _latest: () => latest,
    _write(value) {
      // A write that is refused must not count as the latest.
      if (acceptsSend()) send(change, node, (latest = value))
    },
  }
  return record(node, ['atomB', initial])
}
