// Starts a node's timers and listeners when it wakes, and stops them when it sleeps.

import { report } from './errors.js'
import { Rank } from './flags.js'
import { isAwake, release } from './graph.js'
import { type Cleanup, type Lifecycle, type Node, noop, OperatorNode } from './node.js'
import { beginRun } from './now.js'
import { schedule } from './queue.js'
import { transact } from './scheduler.js'

export type Start = (node: Node) => Cleanup | void

/** Nodes start in the order in which they woke. */
const starts: Cleanup[] = []
/** No part of the graph. It only takes a turn in the queue, ahead of every real node. */
const starter = /* @__PURE__ */ Object.assign(/* @__PURE__ */ new OperatorNode(0, runStarts), {
  _rank: Rank.Start,
})

export function runStarts(): void {
  while (starts.length > 0) for (const start of starts.splice(0)) start()
}

/** Runs `start` soon after `node` wakes, and what that returns when it sleeps or ends. */
export function whileAwake(node: Node, start: Start): Node {
  const isWanted = (): boolean => isAwake(node) && !node._ended
  const run = (): void => {
    if (!isWanted() || lifecycle._cleanup) return
    beginRun(node)
    try {
      lifecycle._cleanup = start(node) || noop
    } catch (error) {
      report(error)
    }
    if (!isWanted()) release(node)
  }
  const lifecycle: Lifecycle = {
    _cleanup: undefined,
    _wake() {
      starts.push(run)
      schedule(starter)
    },
    _sleep() {
      const cleanup = lifecycle._cleanup
      lifecycle._cleanup = undefined
      if (cleanup) transact(cleanup)
    },
  }
  node._lifecycle = lifecycle
  return node
}
