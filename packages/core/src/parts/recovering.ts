import type { Fn } from '../define/checks.js'
import { failureOf, read } from '../engine/behavior.js'
import { handle } from '../engine/errors.js'
import type { Node } from '../engine/node.js'
import { recoveringFrom } from '../nodes/behavior.js'

/**
 * A Behavior of `onValue` or `onError`, whichever applies to `source`. It still waits for a forward
 * reference that is not resolved.
 */
export function recovering(source: Node, onValue: Fn, onError: Fn): Node {
  return recoveringFrom([source], () => {
    const failure = failureOf(source)
    return failure && !failure._isUnresolved ? onError(handle(failure)) : onValue(read(source))
  })
}
