import { batch } from '@pikelet/core'

export interface ListenOptions {
  readonly capture?: boolean
  readonly passive?: boolean
}

/** Undoes a `listen`, or anything else that holds on to the page. Calling it twice is harmless. */
export type Release = () => void

type Handler = (event: never) => void

/** One native listener. A handler is filed under its release, so a function may listen twice. */
class Listener extends Map<Release, Handler> {
  // As with native listeners, a handler that is added or released during an event does not hear
  // it, and one that throws does not stop the others.
  handleEvent(event: Event): void {
    batch(() => {
      const errors: unknown[] = []
      for (const [release] of [...this]) {
        try {
          this.get(release)?.(event as never)
        } catch (error) {
          errors.push(error)
        }
      }
      if (errors.length) throw errors.length > 1 ? new AggregateError(errors) : errors[0]
    })
  }
}

type Listeners = Record<string, Listener>

// Kept on the target: that is faster than a WeakMap, and a window that navigates drops it along
// with its native listeners.
const LISTENERS = /* @__PURE__ */ Symbol()

/** A form's fields hide its members of the same name, but not those of its prototype. */
export const methodsOf = (target: EventTarget): EventTarget =>
  typeof target.addEventListener === 'function' && typeof target.removeEventListener === 'function'
    ? target
    : Object.getPrototypeOf(target)

/**
 * Calls `handler` with each `name` event of `target`. Handlers of one target, name and options
 * share a native listener and run in one batch, so whatever they send is one step.
 */
export const listen = <E extends Event = Event>(
  target: EventTarget & { [LISTENERS]?: Listeners },
  name: string,
  handler: (event: E) => void,
  options?: ListenOptions,
): Release => {
  const key = options ? `${name} ${options.capture} ${options.passive}` : name
  const listener = ((target[LISTENERS] ??= Object.create(null) as Listeners)[key] ??=
    new Listener())
  const release = (): void => {
    listener.delete(release)
    if (!listener.size) methodsOf(target).removeEventListener.call(target, name, listener, options)
  }
  if (!listener.size) methodsOf(target).addEventListener.call(target, name, listener, options)
  listener.set(release, handler)
  return release
}
