import type { Fn } from '../define/checks.js'
import { failureOf, read } from '../engine/behavior.js'
import { handle } from '../engine/errors.js'
import type { Node } from '../engine/node.js'
import { recoveringFrom } from '../nodes/behavior.js'

/**
 * Makes a Behavior of `onValue(value)`, or of `onError(error)` while `source` is failed. A forward
 * reference that is not resolved yet does not count as failed, so the result waits for it.
 */
export function recovering(source: Node, onValue: Fn, onError: Fn): Node {
  return recoveringFrom([source], () => {
    const failure = failureOf(source)
    return failure && !failure._isUnresolved ? onError(handle(failure)) : onValue(read(source))
  })
}
