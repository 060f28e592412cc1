import { whileAwake } from '../engine/lifecycle.js'
import { type Cleanup, type Node, noop } from '../engine/node.js'
import { nextVersion } from '../engine/now.js'
import { schedule } from '../engine/queue.js'
import { customDerived, refreshAfterInbox } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'
import { input } from '../nodes/stream.js'

/**
 * Makes a Behavior whose value comes from `sample`. While it is awake, it calls `sample` at each
 * event of `trigger`, after passing the event to `onEvent`. While it is asleep, it calls `sample`
 * each time that it is read (law 15).
 */
export function sampled(
  trigger: Node,
  sample: () => unknown,
  onEvent: (event: unknown) => void = noop,
  others: Node[] = [],
  onSleep: Cleanup = noop,
): Node {
  const expire = (): void => {
    node._checkedAt = 0
    schedule(node)
  }
  const events = input(
    trigger,
    (_, event) => {
      onEvent(event)
      expire()
    },
    noop,
  )
  const node = customDerived([events, ...others.map(watch)], () => sample(), refreshAfterInbox)
  return whileAwake(node, () => {
    expire()
    return () => {
      onSleep()
      // It no longer gets notifications, so the next read must sample again.
      nextVersion()
    }
  })
}
