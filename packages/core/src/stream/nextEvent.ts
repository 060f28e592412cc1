import type { StreamEvent } from '../parts/streamEvent.js'

/**
 * Makes the `StreamEvent` that stands for a value.
 *
 * @example
 * nextEvent(1) // => { _tag: 'Next', value: 1 }
 * @category Events as data
 */
export const nextEvent = <A>(value: A): StreamEvent<A> => ({ _tag: 'Next', value })
