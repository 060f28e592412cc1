import type { Fn } from '../define/checks.js'
import { record } from '../define/record.js'
import type { Node } from '../engine/node.js'
import { keepAwake } from '../engine/observer.js'
import { derived, recoveringFrom } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'

/** One case. The object's identity tells it from the others, as two may share a function. */
export interface Branch {
  readonly _build: Fn
}

/**
 * State that holds what the chosen branch built. A branch is built once each time that it is
 * entered. It gets a Behavior that follows `source`, but never to a value of another branch.
 */
export function branching(choose: (value: unknown) => Branch, source: Node): Node {
  const chosen = derived([watch(source)], choose)

  const narrowedTo = (branch: unknown): unknown => {
    let latest = source._value
    const node = recoveringFrom([source, chosen], () =>
      chosen._value === branch ? (latest = source._value) : latest,
    )
    return record(node, ['narrowed'])
  }

  return keepAwake(
    derived([watch(chosen)], (branch) => (branch as Branch)._build(narrowedTo(branch))),
  )
}
