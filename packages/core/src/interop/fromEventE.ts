import { wrongArgument } from '../define/checks.js'
import { record } from '../define/record.js'
import type { EventStream } from '../define/types.js'
import { fromBinder } from '../parts/fromBinder.js'
import { sharingListener } from './sharingListener.js'

/**
 * An `EventTarget`, or an emitter with `on` and `off`.
 *
 * @category Interop
 */
export type Emitter =
  | { addEventListener(...args: never): unknown; removeEventListener(...args: never): unknown }
  | { on(...args: never): unknown; off(...args: never): unknown }

/**
 * The options that `addEventListener` takes after the listener.
 *
 * @category Interop
 */
export type ListenOptions = boolean | { readonly capture?: boolean; readonly passive?: boolean }

/**
 * The type of a target's events of the given name, taken from its `on…` property if it has one.
 *
 * @category Interop
 */
export type EventOf<Target, Name> = Target extends {
  readonly [K in `on${Name & string}`]: ((event: infer E) => unknown) | null
}
  ? E
  : unknown

type Listen = (name: unknown, listener: unknown, options?: unknown) => void

function methodsOf(target: unknown): [on: Listen, off: Listen] {
  const methods = Object(target) as Record<string, unknown>
  for (const names of [
    ['addEventListener', 'removeEventListener'],
    ['on', 'off'],
  ]) {
    const pair = names.map((name) => methods[name])
    if (pair.every((method) => typeof method === 'function')) return pair as [Listen, Listen]
  }
  throw wrongArgument('fromEventE', 'an EventTarget, or an object with on and off,', target)
}

/**
 * Makes a stream of the events of one name from an `EventTarget` or an emitter. It listens only
 * while it is awake. If an emitter passes several arguments, the stream fires the first. Streams
 * with the same target, name and options fire in the same step.
 *
 * For elements, `extractEventE` in `pikelet/dom` has more features.
 *
 * @example
 * const target = new EventTarget()
 * const ping = firstToPromise(fromEventE<Event>(target, 'ping'))
 * target.dispatchEvent(new Event('ping'))
 * ;(await ping).type // => 'ping'
 * @category Interop
 */
export function fromEventE<Target extends Emitter>(
  target: Target,
): <Name extends string | symbol>(
  name: Name,
  options?: ListenOptions,
) => EventStream<EventOf<Target, Name>>
export function fromEventE<Target extends Emitter, Name extends string | symbol>(
  target: Target,
  name: Name,
  options?: ListenOptions,
): EventStream<EventOf<Target, Name>>
export function fromEventE<E = unknown>(
  target: Emitter,
  name: string | symbol,
  options?: ListenOptions,
): EventStream<E>
export function fromEventE(target: unknown, ...given: unknown[]): unknown {
  const [on, off] = methodsOf(target)
  const events = (name: unknown, options?: unknown): unknown => {
    if (typeof name !== 'string' && typeof name !== 'symbol')
      throw wrongArgument('fromEventE', 'the name of an event', name)
    // A number here is the index that `Array.prototype.map` passes.
    const extra = ['object', 'boolean'].includes(typeof options) ? [options] : []
    // Node's `removeEventListener` overlooks a bare `true`, and would leave the listener in place.
    const settings = options === true ? [{ capture: true }] : extra
    const { capture = false, passive } = Object(settings[0]) as Exclude<ListenOptions, boolean>
    const node = fromBinder(({ next }) =>
      sharingListener(target as object, [name, capture, passive], next, (listener) => {
        const args = [name, listener, ...settings] as Parameters<Listen>
        on.apply(target, args)
        return () => off.apply(target, args)
      }),
    )
    return record(node, ['fromEventE', target, name, ...extra])
  }
  return given.length ? events(given[0], given[1]) : events
}
