import { isPlainObject } from '../../../internal/src/isPlainObject.js'
import { anObservable } from '../define/checks.js'
import { originOf } from '../define/record.js'
import type { Observable } from '../define/types.js'
import { isObservable } from './isObservable.js'

/**
 * Lists the observables that an observable was made from. Those are the ones among its operator's
 * arguments, including any inside pairs and templates. Observables that the operator's function
 * makes later are not listed.
 *
 * @example
 * const [a, b] = [atomB(1), atomB(2)]
 * depsOf(templateB({ a, nested: [b] })).map(describe) // => ['atomB(1)', 'atomB(2)']
 * @category Inspecting
 */
export function depsOf(observable: Observable<unknown>): Array<Observable<unknown>> {
  anObservable(observable, 'depsOf')
  const found: Array<Observable<unknown>> = []
  const seen = new Set<unknown>()
  const toVisit = originOf(observable).slice(1).reverse()
  while (toVisit.length) {
    const part = toVisit.pop()
    if (seen.has(part)) continue
    seen.add(part)
    if (isObservable(part)) found.push(part)
    else if (Array.isArray(part) || isPlainObject(part))
      for (const inner of Object.values(part).reverse()) toVisit.push(inner)
  }
  return found
}
