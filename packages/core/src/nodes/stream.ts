// The ways to build a stream's node.

import type { Failure } from '../engine/errors.js'
import { EdgeFlag, NodeFlag } from '../engine/flags.js'
import { type Edge, type Handler, type Node, OperatorNode } from '../engine/node.js'
import { emit, end, Input, passError, readInbox, type Transform } from '../engine/stream.js'
import { watch, withInputs } from './inputs.js'

/** An edge from a stream. Unless told otherwise, its target passes on what it gets. */
export const input = (
  source: Node,
  onNext: Handler<unknown> = emit,
  onEnd: (node: Node) => void = end,
  onError: Handler<Failure> = passError,
): Input => new Input(source, onNext === emit ? EdgeFlag.Pass : 0, onNext, onEnd, onError)

/** An edge whose target fires what `select` returns, unless that is `SKIP`. */
export const selectingInput = (
  source: Node,
  select: Transform,
  onEnd: (node: Node) => void = end,
): Input => new Input(source, EdgeFlag.Select, select, onEnd, passError)

/** A stream that hears its inputs once all have settled, in the order given. */
export const join = (inputs: Edge[], run: (node: Node) => void = readInbox): Node =>
  withInputs(new OperatorNode(0, run), inputs)

/** A stream with one input. */
export const stage = (
  source: Node,
  onNext?: Handler<unknown>,
  onEnd?: (node: Node) => void,
  onError?: Handler<Failure>,
): Node => join([input(source, onNext, onEnd, onError)])

/** A stream with no input. */
export const source = (): Node => new OperatorNode(0)

/** A stream that never fires and never ends. */
export const never = (): Node => new OperatorNode(NodeFlag.Constant)

function transforming(flag: EdgeFlag, source: Node, f: Transform, consulted?: Node): Node {
  const edge = new Input(source, flag, f, end, passError)
  return join(consulted ? [edge, watch(consulted)] : [edge])
}

/** A stream of what `f` makes of each value. `f` may read the Behavior `consulted`. */
export const mapping = (source: Node, f: Transform, consulted?: Node): Node =>
  transforming(EdgeFlag.Map, source, f, consulted)

/** A stream of the values that `test` accepts. `test` may read the Behavior `consulted`. */
export const filtering = (source: Node, test: Transform, consulted?: Node): Node =>
  transforming(EdgeFlag.Filter, source, test, consulted)
