import { anObservable } from '../define/checks.js'
import type { Observable } from '../define/types.js'
import type { Node } from '../engine/node.js'

const ids = /* @__PURE__ */ new WeakMap<Node, number>()
let idsGiven = 0

/**
 * A number that no other observable has. Naming an observable does not change it.
 *
 * @example
 * idOf(zeroE()) === idOf(zeroE()) // => false
 * @category Inspecting
 */
export function idOf(observable: Observable<unknown>): number {
  return idOfNode(anObservable(observable, 'idOf'))
}

export function idOfNode(node: Node): number {
  if (!ids.has(node)) ids.set(node, ++idsGiven)
  return ids.get(node)!
}
