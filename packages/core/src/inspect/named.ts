import { anObservable, aString } from '../define/checks.js'
import { originOf, record } from '../define/record.js'
import type { Observable } from '../define/types.js'
import { nodeNames } from '../engine/cycle.js'

const names = /* @__PURE__ */ new WeakMap<object, string>()

export const nameOf = (observable: Observable<unknown>): string | undefined => names.get(observable)

/**
 * Gives an observable a name, which `describe` and `toMermaid` show in place of its definition. The
 * message of a `CycleError` uses the name too.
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
