import { change } from '../engine/behavior.js'
import { type Node, noop } from '../engine/node.js'
import { now } from '../engine/now.js'
import { keepAwake } from '../engine/observer.js'
import { schedule } from '../engine/queue.js'
import { readInbox } from '../engine/stream.js'
import { stateful } from '../nodes/behavior.js'
import { withInputs } from '../nodes/inputs.js'
import { input } from '../nodes/stream.js'

/** A stream, and how each of its events changes the accumulator. */
export type Rule = readonly [Node, (accumulator: unknown, event: unknown, node: Node) => unknown]

/** Makes state that applies its rules to every event of a step, and then changes once (law 6). */
export function state(initial: unknown, rules: readonly Rule[]): Node {
  let accumulator: unknown
  let foldedIn = 0
  const node = stateful(initial, () => {
    readInbox(node)
    if (foldedIn === now._step) change(node, accumulator)
  })
  const inputs = rules.map(([stream, fold]) => {
    const onNext = (_: Node, event: unknown): void => {
      accumulator = fold(foldedIn === now._step ? accumulator : node._value, event, node)
      foldedIn = now._step
      schedule(node)
    }
    return input(stream, onNext, noop)
  })
  return keepAwake(withInputs(node, inputs))
}
