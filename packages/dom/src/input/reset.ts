// A form's reset event comes before the reset, may be cancelled, and is followed by no other.

import { batch } from '@pikelet/core'
import { unshadowed } from '../page/unshadowed.js'
import { listen, type Release } from './listen.js'

/** What waits on one reset. Each list is one step for all the controls of the form. */
interface Reset {
  readonly _before: Array<() => void>
  readonly _after: Array<() => void>
}

const resets = /* @__PURE__ */ new WeakMap<Event, Reset>()

const callAll = (calls: Array<() => void>): void =>
  batch(() => calls.splice(0).forEach((call) => call()))

function follow(event: Event): Reset {
  const reset: Reset = { _before: [], _after: [] }
  const path = event.composedPath()
  const commit = (): unknown => event.defaultPrevented || callAll(reset._before)

  // Added now, this runs behind the other listeners of each target, and so after any that cancels.
  const onTheWay = (heard: Event): unknown =>
    heard === event && (event.cancelBubble || event.currentTarget === path.at(-1)) && commit()
  for (const target of path) unshadowed(target).addEventListener('reset', onTheWay)

  const finish = (): void => {
    for (const target of path) unshadowed(target).removeEventListener('reset', onTheWay)
    // If a listener stopped the event at once, it has not been committed yet.
    commit()
    callAll(reset._after)
  }
  // After `form.reset()` a microtask is late enough. After a click on a reset button it runs while
  // the event is still on its way.
  queueMicrotask(() => (event.eventPhase ? setTimeout(finish) : finish()))
  resets.set(event, reset)
  return reset
}

/**
 * Calls `before` when a reset of `form`, under `root`, can no longer be cancelled, and `after` when
 * it is over. A reset that has begun makes its calls even if its handlers release this.
 */
export const listenToResets = (
  root: Node,
  form: () => unknown,
  after: (event: Event) => void,
  before?: () => void,
): Release => {
  const onReset = (event: Event): void => {
    if (event.target !== form()) return
    const reset = resets.get(event) ?? follow(event)
    reset._after.push(() => after(event))
    if (before) reset._before.push(before)
  }
  return listen(root, 'reset', onReset, { capture: true })
}
