// Streams that read a Behavior at each event, and the `test` argument of `filterE` and similar
// operators, which is a predicate or a Behavior.

import { type Check, type Fn, wrongParameter } from '../define/checks.js'
import { isStream, nodeOf } from '../define/record.js'
import { read } from '../engine/behavior.js'
import type { Handler, Node } from '../engine/node.js'
import { watch } from '../nodes/inputs.js'
import { input, join } from '../nodes/stream.js'

export interface Test {
  readonly _passes: Fn
  readonly _behavior?: Node
}

export const aTest: Check<Test> = (argument, operator) => {
  if (typeof argument === 'function') return { _passes: argument as Fn }
  const node = nodeOf(argument)
  if (node && !isStream(node)) return { _passes: () => read(node), _behavior: node }
  throw wrongParameter(operator, 'a function or a Behavior', argument)
}

/** Makes a stream whose `onNext` can read `behavior`, because it waits for that to settle. */
export function stageReading(
  behavior: Node | undefined,
  source: Node,
  onNext: Handler<unknown>,
  onEnd?: (node: Node) => void,
): Node {
  const events = input(source, onNext, onEnd)
  return join(behavior ? [events, watch(behavior)] : [events])
}
