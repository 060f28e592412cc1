// The pull that a dynamic node makes in its turn. A new input may rank above the node, and so not
// have had its own turn yet. It gets that turn early, and so does everything that it depends on.

import { NodeFlag } from './flags.js'
import { isAwake } from './graph.js'
import { runStarts } from './lifecycle.js'
import { now } from './now.js'
import type { Strategy } from './pull.js'
import { frontier, takeTurn } from './queue.js'
import { updateOnDemand } from './readNow.js'

export const settleEarly: Strategy = {
  _isCurrent(node) {
    if (!isAwake(node)) return node._compute === undefined || node._checkedAt >= now._step
    if (node._flags & NodeFlag.Scheduled) return false
    return node._inputs === undefined || node._rank < frontier() || node._checkedAt >= now._step
  },

  _update(node) {
    const isScheduled = (node._flags & NodeFlag.Scheduled) !== 0
    if (node._flags & NodeFlag.Dynamic || !isAwake(node)) {
      node._flags &= ~(NodeFlag.Scheduled | NodeFlag.JustWoken)
      if (node._compute !== undefined) updateOnDemand(node)
    } else if (isScheduled) {
      takeTurn(node, false)
      runStarts()
      // In its turn, a flat-map may take on inputs that have yet to settle.
      if (node._flags & (NodeFlag.FlatMap | NodeFlag.Scheduled)) return false
    }
    if (!(node._flags & NodeFlag.Dynamic)) node._checkedAt = now._version
    return true
  },

  _onWake: runStarts,
}
