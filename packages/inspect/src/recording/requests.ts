import { graphView } from '@pikelet/core/extend'
import type { GraphNode } from '../parts.js'
import { WeakList } from './weakList.js'

/** These send nothing until they are observed. */
const lazyRequests = [
  'requestE',
  'responseE',
  'getWebServiceObjectE',
  'getForeignWebServiceObjectE',
  'latestWebServiceObjectE',
  'evalForeignScriptValE',
  'performE',
  'fromTaskE',
  'fromTaskEitherE',
]

const MOST_KEPT = 100

/** The latest requests that were made while inspecting, and that have never been awake. */
export class UnobservedRequests {
  /** The text of each, by id. It stays after the request has been collected, as most soon are. */
  private readonly calls = new Map<number, string>()
  private readonly nodes = new WeakList<GraphNode>((node) =>
    this.calls.has(graphView.node(node).id),
  )

  noteMade(node: GraphNode, call: string): void {
    const { id, operator = '' } = graphView.node(node)
    if (!lazyRequests.includes(operator)) return
    this.calls.set(id, call)
    this.nodes.add(node)
    if (this.calls.size > MOST_KEPT) this.calls.delete(this.calls.keys().next().value!)
  }

  /** Nothing tells us when a node wakes, so call this whenever one may have. */
  dropAwake(): void {
    if (!this.calls.size) return
    for (const node of this.nodes.items()) {
      const { id, isAwake, hasEnded } = graphView.node(node)
      if (isAwake || hasEnded) this.calls.delete(id)
    }
  }

  list(): ReadonlyMap<number, string> {
    this.dropAwake()
    return this.calls
  }

  clear(): void {
    this.calls.clear()
    this.nodes.clear()
  }
}
