import {
  isObservable,
  type Observable,
  type Stop,
  type StreamEvent,
  subscribe,
} from '@pikelet/core'
import { currentClock, wrongArgument } from '@pikelet/core/extend'

/**
 * A value, an error or the end, with its `time` in milliseconds since the recording began.
 *
 * @category Testing
 */
export type TimedEvent<A> = StreamEvent<A> & { readonly time: number }

/**
 * What an observable has done so far. The arrays grow as it goes on.
 *
 * @category Testing
 */
export interface Recording<A> {
  readonly events: ReadonlyArray<TimedEvent<A>>
  readonly values: readonly A[]
  readonly errors: readonly unknown[]
  readonly ended: boolean
  readonly stop: Stop
}

/**
 * Observes a stream or a Behavior, and records its values, its errors and its end, until `stop` is
 * called or the scope closes. Errors count as handled. Times come from the clock that is set when
 * it is called.
 *
 * @example
 * const clock = virtualClock()
 * const restore = setClock(clock)
 * const { events, values } = record(laterE(30, 'done'))
 * clock.runAll()
 * restore()
 * values // => ['done']
 * events // => [{ _tag: 'Next', value: 'done', time: 30 }, { _tag: 'End', time: 30 }]
 * @category Testing
 */
export function record<A>(observable: Observable<A>): Recording<A> {
  if (!isObservable(observable))
    throw wrongArgument('record', 'an EventStream or a Behavior', observable)
  const clock = currentClock()
  const began = clock.now()
  const events: Array<TimedEvent<A>> = []
  const values: A[] = []
  const errors: unknown[] = []
  const keep = (event: StreamEvent<A>): void => {
    events.push({ ...event, time: clock.now() - began })
    if (event._tag === 'Next') values.push(event.value)
    if (event._tag === 'Error') errors.push(event.error)
  }
  const stop = subscribe<A>(
    {
      next: (value) => keep({ _tag: 'Next', value }),
      error: (error) => keep({ _tag: 'Error', error }),
      end: () => keep({ _tag: 'End' }),
    },
    observable,
  )
  return {
    events,
    values,
    errors,
    get ended() {
      return events.at(-1)?._tag === 'End'
    },
    stop,
  }
}
