import { aBehavior } from '../define/checks.js'
import { record } from '../define/record.js'
import type { Behavior } from '../define/types.js'
import { whileAwake } from '../engine/lifecycle.js'
import type { Node } from '../engine/node.js'
import { nextVersion } from '../engine/now.js'
import { schedule } from '../engine/queue.js'
import { customDerived, derived } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'

/** An awake node's place among those of its key, which lets it leave in O(1). */
interface Entry {
  readonly _node: Node
  _at: number
}

const scheduleEntry = (entry: Entry): void => schedule(entry._node)

/**
 * Makes a function that tells, as a Behavior, whether a given key is the selected one.
 * `selectorB(b)(key)` is true while `b` holds `key`.
 *
 * Call `selectorB(b)` once and share the result among all the keys. A change of `b` then updates
 * only two Behaviors, however many keys there are.
 *
 * @example
 * const selected = atomB(1)
 * const isSelected = selectorB(selected)
 * const [first, second] = [isSelected(1), isSelected(2)]
 * setB(2, selected)
 * valueNow(templateB([first, second])) // => [false, true]
 * @category Logic
 */
export function selectorB<A>(behavior: Behavior<A>, key: NoInfer<A>): Behavior<boolean>
export function selectorB<A>(behavior: Behavior<A>): (key: A) => Behavior<boolean>
export function selectorB(behavior: unknown, ...given: unknown[]): unknown {
  const awake = new Map<unknown, Entry[]>()
  let selected: unknown

  // Its value stays undefined, so it propagates nothing. It marks itself changed, which makes all
  // keys stale for a reader, and schedules the only two whose answer differs.
  const hub = derived([watch(aBehavior(behavior, 'selectorB'))], (key) => {
    hub._changedAt = nextVersion()
    awake.get(selected)?.forEach(scheduleEntry)
    awake.get((selected = key))?.forEach(scheduleEntry)
  })

  const isSelected = (key: unknown): unknown => {
    const node = customDerived([watch(hub)], () => Object.is(selected, key))
    whileAwake(node, () => {
      const entry: Entry = { _node: node, _at: awake.get(key)?.length ?? 0 }
      if (!awake.get(key)?.push(entry)) awake.set(key, [entry])
      return () => {
        const entries = awake.get(key)!
        const last = entries.pop()!
        if (last !== entry) entries[(last._at = entry._at)] = last
        else if (!entries.length) awake.delete(key)
      }
    })
    return record(node, ['selectorB', behavior, key])
  }
  return given.length ? isSelected(given[0]) : isSelected
}
