import { runBatch } from '../engine/batch.js'
import { type Cleanup, noop } from '../engine/node.js'

type Listener = (event: unknown) => void

interface Shared {
  readonly _key: readonly unknown[]
  readonly _listeners: Set<Listener>
  _remove: Cleanup
}

const sharedByTarget = /* @__PURE__ */ new WeakMap<object, Set<Shared>>()

/**
 * Adds `listener`, and returns a function that removes it. Listeners with the same target and key
 * share one real listener, which `add` installs. All that they send for one event is one step.
 */
export function sharingListener(
  target: object,
  key: readonly unknown[],
  listener: Listener,
  add: (listener: Listener) => Cleanup,
): Cleanup {
  const all = sharedByTarget.get(target) ?? new Set()
  sharedByTarget.set(target, all)
  const found = [...all].find((each) => each._key.every((part, at) => part === key[at]))
  const shared = found ?? { _key: key, _listeners: new Set(), _remove: noop }
  const listeners = shared._listeners.add(listener)
  if (!found) {
    shared._remove = add((event) => runBatch(() => listeners.forEach((each) => each(event))))
    all.add(shared)
  }
  return () => {
    listeners.delete(listener)
    if (listeners.size) return
    all.delete(shared)
    shared._remove()
  }
}
