import { anObservable } from '../define/checks.js'
import type { Observable } from '../define/types.js'
import { MAX_LENGTH, write } from './notation.js'

/**
 * Writes out the calls that made an observable, as text. The text is cut off after 2,000
 * characters.
 *
 * @example
 * describe(pipe(fromArrayE([1, 2]), mapE(Math.sqrt))) // => 'mapE(sqrt, fromArrayE([1, 2]))'
 * @category Inspecting
 */
export function describe(observable: Observable<unknown>): string {
  anObservable(observable, 'describe')
  return write([[observable]], true, MAX_LENGTH)
}
