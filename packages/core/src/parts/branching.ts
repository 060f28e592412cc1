import type { Fn } from '../define/checks.js'
import { record } from '../define/record.js'
import type { Node } from '../engine/node.js'
import { keepAwake } from '../engine/observer.js'
import { derived, recoveringFrom } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'

/** One case. Cases are compared by this object's identity, because two may share a function. */
export interface Branch {
  readonly _build: Fn
}

/**
 * Makes state that holds the result of the chosen branch's function. The function runs once each
 * time that its branch is entered. It gets a Behavior that follows `source`, except to values that
 * belong to another branch.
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
