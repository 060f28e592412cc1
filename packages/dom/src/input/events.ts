import {
  fromBinderE,
  isBehavior,
  subscribe,
  type Behavior,
  type EventStream,
  type Sink,
} from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import { resolveTarget } from '../page/target.js'
import { unshadowed } from '../page/unshadowed.js'
import { listen, type ListenOptions, type Release } from './listen.js'

/**
 * Where events come from: an element or its id, a document, a window or any other `EventTarget`. It
 * may be a Behavior. While that holds `null` or `undefined`, there are no events.
 *
 * @category Events
 */
export type Listenable = EventTarget | string | Behavior<EventTarget | string | null | undefined>

/**
 * The events that a target is known to fire, by name. To add your own, extend the DOM's
 * `HTMLElementEventMap`, `DocumentEventMap` or `WindowEventMap`.
 *
 * @category Events
 */
export type EventsOf<T> =
  T extends Behavior<infer Now>
    ? EventsOf<NonNullable<Now>>
    : T extends Window
      ? WindowEventMap
      : T extends Document
        ? DocumentEventMap
        : T extends HTMLMediaElement
          ? HTMLVideoElementEventMap
          : T extends Node | string
            ? HTMLElementEventMap
            : Record<never, never>

/**
 * The name of an event. Any string will do, and an editor suggests those the target is known for.
 *
 * @category Events
 */
export type EventName<T> = (keyof EventsOf<T> & string) | (string & {})

/**
 * The type of the event that a target fires under a name.
 *
 * @category Events
 */
export type EventOf<T, Name> = Name extends keyof EventsOf<T> ? EventsOf<T>[Name] : Event

/**
 * How a stream listens. `capture` and `passive` are as for `addEventListener`.
 *
 * @category Events
 */
export interface EventOptions {
  readonly capture?: boolean
  readonly passive?: boolean
  /** Cancels each event as it is heard, even one that is fired inside a step or another handler. */
  readonly preventDefault?: boolean
}

/**
 * Options that mean the same must look the same, to share a native listener. Any other option, such
 * as `once`, would act on all who share it.
 */
const essentialsOf = ({ capture, passive }: EventOptions): ListenOptions | undefined =>
  passive !== undefined ? { capture: !!capture, passive } : capture ? { capture: true } : undefined

const resolveEventTarget = (operator: string, target: EventTarget | string): EventTarget =>
  !!target && typeof unshadowed(target as EventTarget).addEventListener === 'function'
    ? (target as EventTarget)
    : resolveTarget(operator, target as string)

/** The `name` events of `target`. Errors name `operator`. */
export const eventsOf = <E extends Event>(
  operator: string,
  target: Listenable,
  name: string,
  options?: EventOptions,
): EventStream<E> => {
  if (typeof name !== 'string') throw wrongArgument(operator, 'the name of an event', name)
  if (options !== undefined && (typeof options !== 'object' || !options)) {
    throw wrongArgument(operator, 'options such as { capture: true }', options)
  }
  if (options?.preventDefault && options.passive) {
    throw new TypeError(`${operator} cannot preventDefault in a passive listener`)
  }
  const how = options && essentialsOf(options)
  const listenTo = (current: EventTarget, sink: Sink<E>): Release => {
    const handler = (event: E): void => {
      if (options?.preventDefault) event.preventDefault()
      sink.next(event)
    }
    return listen(current, name, handler, how)
  }
  if (!isBehavior(target)) {
    const fixed = resolveEventTarget(operator, target)
    return fromBinderE<E>((sink) => listenTo(fixed, sink))
  }
  return fromBinderE((sink: Sink<E>) => {
    let release: Release | undefined
    const moveTo = (current?: EventTarget | string | null): void => {
      release?.()
      try {
        if (current == null) return
        release = listenTo(resolveEventTarget(operator, current), sink)
      } catch (error) {
        sink.error(error)
      }
    }
    const fail = (error: unknown): void => {
      moveTo(null)
      sink.error(error)
    }
    const stop = subscribe({ next: moveTo, error: fail }, target)
    return () => {
      stop()
      moveTo(null)
    }
  })
}
