import { aBehavior } from '../define/checks.js'
import { record } from '../define/record.js'
import type { Behavior } from '../define/types.js'
import { type Lifecycle, type Node, noop } from '../engine/node.js'
import { nextVersion } from '../engine/now.js'
import { schedule } from '../engine/queue.js'
import { customDerived, derived } from '../nodes/behavior.js'
import { watch } from '../nodes/inputs.js'

/** Lists a key's Behavior among the awake ones of that key, while it is awake. Leaving costs O(1). */
class Listing implements Lifecycle {
  /** It has nothing to start, and is never sampled. */
  _cleanup = noop
  private _index = -1

  constructor(
    readonly _node: Node,
    private readonly _key: unknown,
    private readonly _awake: Map<unknown, Listing[]>,
  ) {}

  _wake(): void {
    if (this._index >= 0) return
    const listings = this._awake.get(this._key)
    this._index = listings?.length ?? 0
    if (listings) listings.push(this)
    else this._awake.set(this._key, [this])
  }

  _sleep(): void {
    if (this._index < 0) return
    const listings = this._awake.get(this._key)!
    const last = listings.pop()!
    if (last !== this) listings[(last._index = this._index)] = last
    else if (!listings.length) this._awake.delete(this._key)
    this._index = -1
  }
}

const scheduleListed = (listing: Listing): void => schedule(listing._node)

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
  const awake = new Map<unknown, Listing[]>()
  let selected: unknown

  // Its value stays undefined, so it propagates nothing. It marks itself changed, which makes all
  // keys stale for a reader, and schedules the only two whose answer differs.
  const hub = derived([watch(aBehavior(behavior, 'selectorB'))], (key) => {
    hub._changedAt = nextVersion()
    awake.get(selected)?.forEach(scheduleListed)
    awake.get((selected = key))?.forEach(scheduleListed)
  })

  const isSelected = (key: unknown): unknown => {
    const node = customDerived([watch(hub)], () => Object.is(selected, key))
    node._lifecycle = new Listing(node, key, awake)
    return record(node, ['selectorB', behavior, key])
  }
  return given.length ? isSelected(given[0]) : isSelected
}
