import type { EventStream } from '../define/types.js'
import { isObservable } from './isObservable.js'

/**
 * Tells whether a value is an `EventStream`.
 *
 * @example
 * isEventStream(zeroE()) // => true
 * @category Guards
 */
export const isEventStream = (value: unknown): value is EventStream<unknown> =>
  isObservable(value) && value._tag === 'EventStream'
