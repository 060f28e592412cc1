import { anObservable, aString } from '../define/checks.js'
import { isPlainObject } from '../define/plain.js'
import { isObservable, originOf, record } from '../define/record.js'
import type { Observable } from '../define/types.js'
import { nodeNames } from '../engine/cycle.js'
import type { Node } from '../engine/node.js'

const names = /* @__PURE__ */ new WeakMap<object, string>()
const ids = /* @__PURE__ */ new WeakMap<Node, number>()
let idsGiven = 0

export const nameOf = (observable: Observable<unknown>): string | undefined => names.get(observable)

/**
 * The same observable under a name, which `describe` and `toMermaid` show in its place.
 *
 * @example
 * const clicks = pipe(receiverE(), named('clicks'))
 * describe(onceE(clicks)) // => 'onceE(clicks)'
 * @category Inspecting
 */
export function named(name: string): <O extends Observable<unknown>>(observable: O) => O
export function named<O extends Observable<unknown>>(name: string, observable: O): O
export function named(name: string, ...given: Array<Observable<unknown>>): unknown {
  aString(name, 'named')
  const rename = (observable: Observable<unknown>): unknown => {
    const node = anObservable(observable, 'named')
    const renamed = record<object>(node, originOf(observable))
    nodeNames.set(node, name)
    names.set(renamed, name)
    return renamed
  }
  return given.length ? rename(given[0]!) : rename
}

/**
 * The call that made an observable.
 *
 * @category Inspecting
 */
export interface Description {
  readonly operator: string
  /** All the arguments, the source included. */
  readonly args: readonly unknown[]
}

/**
 * The call that made an observable, as the user wrote it.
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

/**
 * A number that no other observable has. Naming an observable does not change it.
 *
 * @example
 * idOf(zeroE()) === idOf(zeroE()) // => false
 * @category Inspecting
 */
export function idOf(observable: Observable<unknown>): number {
  const node = anObservable(observable, 'idOf')
  if (!ids.has(node)) ids.set(node, ++idsGiven)
  return ids.get(node)!
}

/**
 * The observables that were given to an observable's operator, those inside pairs and templates
 * included. Inners that a function makes later are not among them.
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
