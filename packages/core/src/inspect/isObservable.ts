import { nodeOf } from '../define/record.js'
import type { Observable } from '../define/types.js'

/**
 * Tells whether a value is an `EventStream` or a `Behavior`.
 *
 * @example
 * isObservable(constantB(1)) // => true
 * isObservable({ _tag: 'Behavior' }) // => false
 * @category Guards
 */
export const isObservable = (value: unknown): value is Observable<unknown> => !!nodeOf(value)
