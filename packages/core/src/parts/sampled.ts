import { whileAwake } from '../engine/lifecycle.js'
import { type Cleanup, type Node, noop } from '../engine/node.js'
import { nextVersion } from '../engine/now.js'
import { schedule } from '../engine/queue.js'
import { customDerived, refreshAfterInbox } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'
import { input } from '../nodes/stream.js'

/**
 * A Behavior that takes its value from `sample`: at each event of `trigger` while it is awake, and
 * at each reading while it is asleep (law 15). `onEvent` hears the trigger first.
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
      // From now on, what it last read is no longer known to be current.
      nextVersion()
    }
  })
}
