// All the handlers of a target share one native listener, so that one event is one step.

import { batch } from '@pikelet/core'
import { currentScope, type ScopeHandle } from '@pikelet/core/extend'
import { unshadowed } from '../page/unshadowed.js'
import { areEventsMuted } from './move.js'

export type EventHandler = (event: never) => void

/** The handler of a prop. It is never removed: it only stops hearing when its scope closes. */
interface PropHandler {
  readonly _type: string
  readonly _handler: EventHandler
  readonly _scope: ScopeHandle | undefined
}

// These are kept on the target. That is faster than a WeakMap, and a window that navigates drops
// them along with its native listeners.
export const PROP_HANDLERS = /* @__PURE__ */ Symbol()
/** What `listen` has added, by the type and options of the native listener. */
export const LISTENERS = /* @__PURE__ */ Symbol()

export type HandlerTarget = EventTarget & {
  [PROP_HANDLERS]?: readonly PropHandler[]
  [LISTENERS]?: Record<string, Set<EventHandler>>
}

const isActive = (each: PropHandler): boolean => each._scope?.isOpen !== false

/** Calls `handler` with each `type` event of `element`, until the current scope closes. */
export const addPropHandler = (
  element: HandlerTarget,
  type: string,
  handler: EventHandler,
): void => {
  const added = { _type: type, _handler: handler, _scope: currentScope() }
  element[PROP_HANDLERS] = element[PROP_HANDLERS]?.filter(isActive).concat(added) ?? [added]
  unshadowed(element).addEventListener(type, dispatch)
}

/** The native listener for all handlers that have no options. */
export function dispatch(event: Event): void {
  const target = event.currentTarget as HandlerTarget
  const handlers = (target[PROP_HANDLERS] ?? [])
    .filter((each) => each._type === event.type)
    .map((each) => () => isActive(each) && each._handler(event as never))
  callHandlers([...handlers, ...(target[LISTENERS]?.[event.type] ?? [])], event)
}

/** As with native listeners, a handler that throws does not stop the others. */
export const callHandlers = (handlers: readonly EventHandler[], event: Event): void => {
  if (areEventsMuted()) return
  batch(() => {
    const errors: unknown[] = []
    for (const handler of handlers) {
      try {
        handler(event as never)
      } catch (error) {
        errors.push(error)
      }
    }
    if (errors.length) throw errors.length > 1 ? new AggregateError(errors) : errors[0]
  })
}
