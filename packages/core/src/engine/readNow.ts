// The pull that `valueNow` makes. It wakes nothing.

import { refresh } from './behavior.js'
import { NodeFlag, Phase, Rank } from './flags.js'
import { isAwake, releaseIfUnneeded } from './graph.js'
import { runStarts } from './lifecycle.js'
import type { Node } from './node.js'
import { isSettling, nextVersion, now, setPhase } from './now.js'
import { isUnwinding, pull, type Strategy } from './pull.js'
import { frontier } from './queue.js'
import { transact } from './scheduler.js'

const reading = {
  /** A sleeping node that has been checked since this version is current… */
  _from: 0,
  /** …for as long as this is the current version. */
  _until: 0,
  /** The latest read sampled the outside world, which may change at any time. */
  _hasSampled: false,
  /** How many reads are in progress. */
  _depth: 0,
}

/** Brings a Behavior up to date. */
export function readNow(node: Node): void {
  if (node._compute === undefined || node._flags & (NodeFlag.Running | NodeFlag.Visiting)) return
  if (isSettling()) {
    if (!isAwake(node) || node._flags & NodeFlag.JustWoken) transact(readInStep, node)
  } else if (!isAwake(node)) {
    if (reading._until !== now._version || node._checkedAt < reading._from)
      transact(readBetweenSteps, node)
  }
}

/** Runs a derived Behavior's function if an input has changed. No second visit is needed. */
export function updateOnDemand(node: Node): true {
  const wasAwake = isAwake(node)
  // A source that is not listening gets no notice of changes, so it is sampled now (law 15).
  if (node._lifecycle !== undefined && node._lifecycle._cleanup === undefined) {
    node._checkedAt = 0
    reading._hasSampled = true
  }
  if (node._flags & NodeFlag.Dynamic) {
    if (node._checkedAt === 0) node._compute!(undefined)
  } else refresh(node)
  if (!isUnwinding()) node._checkedAt = now._version
  // What the function made would otherwise run for ever, with nothing to put it to sleep.
  if (node._owned !== undefined && !(wasAwake && isAwake(node))) {
    // If that has woken the node, it must start before it can be stopped.
    if (isAwake(node)) runStarts()
    releaseIfUnneeded(node)
  }
  return true
}

const betweenSteps: Strategy = {
  _isCurrent: (node) =>
    node._compute === undefined ||
    node._checkedAt >= reading._from ||
    (isAwake(node) && !(node._flags & NodeFlag.JustWoken)),
  _update: updateOnDemand,
}

function readBetweenSteps(node: Node): void {
  // A read inside a function that another read has set off is part of that one.
  if (reading._depth === 0) {
    if (reading._until !== now._version) reading._from = nextVersion()
    reading._hasSampled = false
  }
  reading._depth++
  try {
    pull(node, betweenSteps)
  } finally {
    if (--reading._depth === 0) {
      reading._until = reading._hasSampled ? 0 : now._version
      // A function may have woken a node that was being read, which holds up the queue until now.
      setPhase(now._phase & ~Phase.Settling)
    }
  }
}

/**
 * While the graph settles, awake nodes may be out of date too. One is updated only if none of its
 * inputs can still change, as otherwise its function would run twice, once on a mix of old and new.
 */
function readInStep(target: Node): void {
  const began = nextVersion()
  const unsettled = new Set<Node>()

  const isCurrent = (node: Node): boolean =>
    !node._compute || node._checkedAt >= began || unsettled.has(node)

  const mayChange = (node: Node): boolean =>
    node._compute
      ? unsettled.has(node) || (node._flags & NodeFlag.Running) !== 0
      : node._rank > Rank.Lowest && node._rank >= frontier() && node._changedAt < now._step

  const mustWait = (node: Node): boolean => {
    if (!isAwake(node) || node._flags & NodeFlag.JustWoken) return false
    for (let edge = node._inputs; edge; edge = edge._nextInput)
      if (!isCurrent(edge._source) || mayChange(edge._source)) return true
    return false
  }

  pull(target, {
    _isCurrent: isCurrent,
    _update: (node) => (mustWait(node) ? !!unsettled.add(node) : updateOnDemand(node)),
  })
  // What was read may yet change in this step.
  nextVersion()
}
