import type { EventStream } from '@pikelet/core'
import { describedAs } from '@pikelet/core/extend'
import {
  eventsOf,
  type EventName,
  type EventOf,
  type EventOptions,
  type Listenable,
} from './events.js'

/**
 * The DOM events of one name on a target. The target may be a Behavior. It listens only while it is
 * observed.
 *
 * Streams that listen to the same target, with the same `capture` and `passive`, all get an event
 * in one step. That step runs while the event is being dispatched, so you can call `preventDefault`
 * in an operator or an observer. The exception is an event that is fired from inside a handler or a
 * step, for example by `form.requestSubmit()`: its step runs later, when it is too late to cancel.
 * The option `{ preventDefault: true }` cancels those events too.
 *
 * @example
 * const field = document.createElement('input')
 * const keys: string[] = []
 * pipe(
 *   extractEventE(field, 'keydown'),
 *   onValue((event) => keys.push(event.key)),
 * )
 * field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }))
 * keys // => ['Enter']
 * @category Events
 */
export function extractEventE<T extends Listenable, Name extends EventName<T>>(
  target: T,
  name: Name,
  options?: EventOptions,
): EventStream<EventOf<T, Name>>
export function extractEventE<T extends Listenable>(
  target: T,
): <Name extends EventName<T>>(name: Name) => EventStream<EventOf<T, Name>>
export function extractEventE(
  ...args: [target: Listenable, name?: string, options?: EventOptions]
): unknown {
  const [target, name, options] = args
  return args.length < 2
    ? (later: string) => extractEventE(target, later)
    : describedAs('extractEventE', args, eventsOf('extractEventE', target, name as string, options))
}

/**
 * Flapjax's short name for {@link extractEventE}.
 *
 * @example
 * const resizes = $E(window, 'resize')
 * @category Events
 */
export const $E: typeof extractEventE = extractEventE
