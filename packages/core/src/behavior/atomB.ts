import { record } from '../define/record.js'
import type { Atom } from '../define/types.js'
import { change } from '../engine/behavior.js'
import { acceptsSend, send } from '../engine/scheduler.js'
import { variable } from '../nodes/behavior.js'

/**
 * Makes an atom: a Behavior that you can write with `setB` and `modifyB`.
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
      // A write that is refused as endless feedback must not change `latest`.
      if (acceptsSend()) send(change, node, (latest = value))
    },
  }
  return record(node, ['atomB', initial])
}
