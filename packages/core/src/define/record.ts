import { NodeFlag, Trace } from '../engine/flags.js'
import type { Node } from '../engine/node.js'
import { now } from '../engine/now.js'
import type { Observable } from './types.js'

const NODE = /* @__PURE__ */ Symbol('node')
const ORIGIN = /* @__PURE__ */ Symbol('origin')

/** The name of the operator that made a record, followed by the arguments it was given. */
export type Origin = readonly [operator: string, ...args: unknown[]]

interface Hidden {
  readonly [NODE]?: Node
  readonly [ORIGIN]: Origin
}

/**
 * The public face of a node. Its type is whatever the operator's signature promises. One that is
 * put in a string by mistake shows as `[object Behavior]`.
 */
export function record<O>(node: Node, origin: Origin): O {
  const tag = tagOf(node)
  const made = { _tag: tag, [Symbol.toStringTag]: tag, [NODE]: node, [ORIGIN]: origin }
  node._operator = origin[0]
  now._watcher?.(Trace.RecordMade, node, made)
  return Object.freeze(made) as O
}

export const tagOf = (node: Node): Observable<unknown>['_tag'] =>
  node._flags & NodeFlag.Behavior ? 'Behavior' : 'EventStream'

export const isStream = (node: Node): boolean => !(node._flags & NodeFlag.Behavior)

export const nodeOf = (value: unknown): Node | undefined => (value as Hidden | undefined)?.[NODE]

export const originOf = (observable: Observable<unknown>): Origin =>
  (observable as unknown as Hidden)[ORIGIN]
