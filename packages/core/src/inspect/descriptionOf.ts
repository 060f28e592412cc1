import { anObservable } from '../define/checks.js'
import { originOf } from '../define/record.js'
import type { Observable } from '../define/types.js'

/**
 * The operator and the arguments that made an observable.
 *
 * @category Inspecting
 */
export interface Description {
  readonly operator: string
  /** All the arguments, the source included. */
  readonly args: readonly unknown[]
}

/**
 * Gives the operator and the arguments that made an observable, as you wrote them.
 *
 * @example
 * descriptionOf(laterE(100, 'done')) // => { operator: 'laterE', args: [100, 'done'] }
 * @category Inspecting
 */
export function descriptionOf(observable: Observable<unknown>): Description {
  anObservable(observable, 'descriptionOf')
  const [operator, ...args] = originOf(observable)
  return { operator, args }
}
