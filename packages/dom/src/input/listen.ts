import { isElement } from '../page/target.js'
import { unshadowed } from '../page/unshadowed.js'
import {
  callHandlers,
  dispatch,
  type EventHandler,
  type HandlerTarget,
  LISTENERS,
  PROP_HANDLERS,
} from '../render/handlers.js'

export interface ListenOptions {
  readonly capture?: boolean
  readonly passive?: boolean
}

/** Undoes a `listen`, or anything else that holds on to the page. Calling it twice is harmless. */
export type Release = () => void

/** The native listener of each set of handlers that shares none with props. */
const nativeListeners = /* @__PURE__ */ new WeakMap<Set<EventHandler>, EventListener>()

const nativeListenerOf = (handlers: Set<EventHandler>): EventListener => {
  if (!nativeListeners.has(handlers))
    nativeListeners.set(handlers, (event) => callHandlers([...handlers], event))
  return nativeListeners.get(handlers)!
}

/**
 * Calls `handler` with each `name` event of `target`. Handlers of one target, name and options
 * share a native listener and run in one batch, so whatever they send is one step.
 */
export const listen = <E extends Event = Event>(
  target: HandlerTarget,
  name: string,
  handler: (event: E) => void,
  options?: ListenOptions,
): Release => {
  const key = options ? `${name} ${options.capture} ${options.passive}` : name
  const byKey = (target[LISTENERS] ??= Object.create(null) as Record<string, Set<EventHandler>>)
  const handlers = (byKey[key] ??= new Set())
  // Only an element has the handlers of props to share with.
  const native = options || !isElement(target) ? nativeListenerOf(handlers) : dispatch
  // As with native listeners, one that is released during an event does not hear it.
  const hear = (event: E): unknown => handlers.has(hear) && handler(event)
  if (!handlers.size) unshadowed(target).addEventListener(name, native, options)
  handlers.add(hear)
  return () => {
    handlers.delete(hear)
    const isShared = !options && target[PROP_HANDLERS]?.some((each) => each._type === name)
    if (!handlers.size && !isShared) unshadowed(target).removeEventListener(name, native, options)
  }
}
