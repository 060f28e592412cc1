// The ways to build a Behavior's node.

import { refresh } from '../engine/behavior.js'
import { EdgeFlag, NodeFlag } from '../engine/flags.js'
import { type Edge, Node, OperatorNode } from '../engine/node.js'
import { readInbox } from '../engine/stream.js'
import { watch, withInputs } from './inputs.js'

type Compute = (first: unknown) => unknown

function holding(node: Node, value: unknown): Node {
  node._value = value
  return node
}

export const constant = (value: unknown): Node =>
  holding(new Node(NodeFlag.Behavior | NodeFlag.Constant), value)

/** A Behavior with no input, which an operator changes. */
export const variable = (value: unknown): Node => holding(new Node(NodeFlag.Behavior), value)

/** As `variable`, with an inbox and a turn of its own. */
export const stateful = (value: unknown, run: (node: Node) => void): Node =>
  holding(new OperatorNode(NodeFlag.Behavior, run), value)

/** A Behavior that is a function of its inputs. `compute` gets the first and reads the others. */
export const derived = (inputs: Edge[], compute: Compute): Node =>
  withInputs(new Node(NodeFlag.Behavior, compute, refresh), inputs)

/** As `derived`, with room for a lifecycle, a writer, an inbox and a turn of its own. */
export const customDerived = (
  inputs: Edge[],
  compute: Compute,
  run: (node: Node) => void = refresh,
): Node => withInputs(new OperatorNode(NodeFlag.Behavior, run, compute), inputs)

/** The turn of a derived Behavior that also has an input that carries events. */
export function refreshAfterInbox(node: Node): void {
  readInbox(node)
  refresh(node)
}

/** As `derived`, but `compute` runs even when an input is failed. */
export function recoveringFrom(sources: Node[], compute: () => unknown): Node {
  // A derived Behavior fails with its first input, so a constant stands in that place.
  const node = derived([constant(undefined), ...sources].map(watch), compute)
  const second = node._inputs!._nextInput!
  if (!second._nextInput) second._flags |= EdgeFlag.Direct
  return node
}
