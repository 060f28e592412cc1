import { anObservable } from '../define/checks.js'
import { isStream } from '../define/record.js'
import type { Observable } from '../define/types.js'
import { failureOf } from '../engine/behavior.js'
import { nodeNames } from '../engine/cycle.js'
import { EdgeFlag } from '../engine/flags.js'
import { isAwake } from '../engine/graph.js'
import { type Edge, type Node, OperatorNode } from '../engine/node.js'
import { now } from '../engine/now.js'
import { Observer } from '../engine/observer.js'
import { Scope } from '../engine/scope.js'
import { idOfNode } from '../inspect/idOf.js'

declare const standsFor: unique symbol

/**
 * Stands for one part of the running graph. It can be compared, used as a key, and given to
 * `graphView`. Holding it keeps that part in memory.
 *
 * @category Extending
 */
export interface GraphPart<Kind extends 'node' | 'observer' | 'scope' | 'failure' | 'maker'> {
  /** @hidden */
  readonly [standsFor]: Kind
}

/**
 * The type of `graphView`.
 *
 * @category Extending
 */
export interface GraphView {
  /** The node behind an observable. Naming an observable does not change it. */
  nodeOf(observable: Observable<unknown>): GraphPart<'node'>
  node(node: GraphPart<'node'>): {
    /** The same as `idOf` gives. */
    readonly id: number
    /** The function that made it. A node that is only a piece of an operator has none. */
    readonly operator: string | undefined
    readonly name: string | undefined
    readonly isBehavior: boolean
    /** It is a Behavior that a function computes, which is out of date while it sleeps. */
    readonly isComputed: boolean
    /** It is an atom or a receiver that the program itself writes to. */
    readonly isWritten: boolean
    readonly isAwake: boolean
    readonly hasEnded: boolean
    /** It is a Behavior that is known to have a value. One that was never computed has none. */
    readonly hasValue: boolean
    /** What a Behavior holds, which is the error if it is failed. */
    readonly value: unknown
    readonly failure: GraphPart<'failure'> | undefined
    /** The scope of the latest run of its function, unless an inner or a row has taken that over. */
    readonly runScope: GraphPart<'scope'> | undefined
  }
  /** What it reads or listens to, the present inners of a switch or a flat-map included. */
  inputsOf(node: GraphPart<'node'>): Array<GraphPart<'node'>>
  /** The awake nodes that have it as an input. */
  outputsOf(node: GraphPart<'node'>): Array<GraphPart<'node'>>
  observersOf(node: GraphPart<'node'>): Array<GraphPart<'observer'>>
  /** Stands for the node's function, once that has made something. */
  asMaker(node: GraphPart<'node'>): GraphPart<'maker'> | undefined
  /** The function that made the node. One whose first input has the same maker may leave it out. */
  makerOf(node: GraphPart<'node'>): GraphPart<'maker'> | undefined
  /** The awake nodes that have this maker. */
  madeBy(maker: GraphPart<'maker'>): Array<GraphPart<'node'>>
  observer(observer: GraphPart<'observer'>): {
    readonly node: GraphPart<'node'>
    /** With none, it belongs to the program. */
    readonly scope: GraphPart<'scope'> | undefined
    /** It has no callback, and only keeps state awake. */
    readonly isState: boolean
    /** The element or text that it writes to, if it is a binding on a page. */
    readonly target: object | undefined
  }
  scope(scope: GraphPart<'scope'>): {
    readonly parent: GraphPart<'scope'> | undefined
    /** The node whose function opened it, or opened a scope around it. */
    readonly owner: GraphPart<'node'> | undefined
  }
  membersOf(scope: GraphPart<'scope'>): {
    readonly observers: Array<GraphPart<'observer'>>
    readonly scopes: Array<GraphPart<'scope'>>
  }
}

/** Every other stream is an `OperatorNode`. */
const isBarrier = (node: Node): boolean => isStream(node) && !(node instanceof OperatorNode)

function sourcesOf(node: Node): Node[] {
  const sources: Node[] = []
  for (let edge = node._inputs; edge; edge = edge._nextInput) sources.push(edge._source)
  return sources
}

function edgesFrom(node: Node): Edge[] {
  const edges: Edge[] = []
  for (let edge = node._outputs; edge; edge = edge._nextOutput) edges.push(edge)
  return edges
}

function targetsOf(node: Node): Node[] {
  const targets: Node[] = []
  for (let edge = node._outputs; edge; edge = edge._nextOutput)
    if (edge._target) targets.push(edge._target)
  return targets
}

function makerOf(node: Node): Node | undefined {
  for (let edge = node._inputs; edge; edge = edge._nextInput)
    if (isBarrier(edge._source)) return edge._source
  return undefined
}

function readNode(node: Node): unknown {
  const failure = failureOf(node)
  const isComputed = node._compute !== undefined
  return {
    id: idOfNode(node),
    operator: node._operator,
    name: nodeNames.get(node),
    isBehavior: !isStream(node),
    isComputed,
    isWritten: node._writer !== undefined && !isComputed,
    isAwake: isAwake(node),
    hasEnded: node._ended !== undefined,
    hasValue: !isStream(node) && (!isComputed || node._changedAt > 1 || wokeEarlier(node)),
    value: failure ? failure._error : node._value,
    failure,
    runScope: node._owned?._scope,
  }
}

/** A function that has only ever given `undefined` has made no change, but waking made it run. */
const wokeEarlier = (node: Node): boolean => isAwake(node) && node._outputs!._linkedIn < now._step

const readObserver = (observer: Observer): unknown => ({
  node: observer._source,
  scope: observer._parent,
  isState: !(observer._flags & EdgeFlag.Observer),
  target: (observer._callbacks as { node?: object } | undefined)?.node,
})

function membersOf(scope: Scope): unknown {
  const observers: Observer[] = []
  const scopes: Scope[] = []
  for (let member = scope._newest; member; member = member._older) {
    if (member instanceof Observer) observers.push(member)
    else if (member instanceof Scope) scopes.push(member)
  }
  return { observers: observers.reverse(), scopes: scopes.reverse() }
}

// A part is the engine's own object under a type that shows none of its fields.
const view: Record<keyof GraphView, (part: never) => unknown> = {
  nodeOf: (observable: unknown) => anObservable(observable, 'graphView.nodeOf'),
  node: readNode,
  inputsOf: (node: Node) => sourcesOf(node).filter((source) => !isBarrier(source)),
  outputsOf: targetsOf,
  observersOf: (node: Node) => edgesFrom(node).filter((edge) => !edge._target),
  asMaker: (node: Node) => node._owned?._barrier,
  makerOf,
  madeBy: targetsOf,
  observer: readObserver,
  scope: (scope: Scope) => ({ parent: scope._parent, owner: scope._owner }),
  membersOf,
}

/**
 * Reads the running graph, for tools such as `pikelet/inspect`. It wakes nothing, and runs none of
 * the program's functions. How many nodes an operator is made of may change in any release.
 *
 * @example
 * const count = atomB(1)
 * onValue(() => {}, mapB((n) => n * 2, count))
 * const [doubled] = graphView.outputsOf(graphView.nodeOf(count))
 * graphView.node(doubled!).value // => 2
 * @category Extending
 */
export const graphView: GraphView = view as GraphView
