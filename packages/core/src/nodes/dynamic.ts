import { Tracker } from '../engine/dynamic.js'
import { withInputs } from './inputs.js'

/** A Behavior that `body` computes. Its inputs are what `body` reads through the tracker. */
export function dynamic(operator: string, body: () => unknown): Tracker {
  const tracker = new Tracker(operator, body)
  const barrierEdge = withInputs(tracker._node, [])._inputs
  if (barrierEdge) {
    barrierEdge._flags = 0
    // It links its inputs only in its first turn, which must already come after its owner's.
    tracker._node._rank = barrierEdge._source._rank + 1
  }
  tracker._barrierEdge = barrierEdge
  return tracker
}
