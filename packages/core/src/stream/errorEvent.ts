import type { StreamEvent } from '../parts/streamEvent.js'

/**
 * Makes the `StreamEvent` that stands for an error.
 *
 * @example
 * errorEvent('offline') // => { _tag: 'Error', error: 'offline' }
 * @category Events as data
 */
export const errorEvent = (error: unknown): StreamEvent<never> => ({ _tag: 'Error', error })
