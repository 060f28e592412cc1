// The awake graph as the program knows it, with the pieces of each operator shown as one node.

import { graphView } from '@pikelet/core/extend'
import type { GraphNode, GraphObserver, GraphScope } from '../parts.js'
import type { Subject } from '../recording/history.js'
import type { Session } from '../recording/session.js'
import { preview } from '../text/preview.js'
import { discover, type Found } from './discover.js'
import { keepersOf } from './keepers.js'
import { nodesOnPage } from './page.js'

export interface SurveyedScope {
  readonly id: number
  readonly parent: SurveyedScope | undefined
  readonly owner: SurveyedNode | undefined
}

export interface SurveyedNode {
  readonly node: GraphNode
  readonly subject: Subject
  readonly observers: readonly GraphObserver[]
  readonly inputs: SurveyedNode[]
  readonly outputs: SurveyedNode[]
  scope: SurveyedScope | undefined
}

/** It holds the graph in memory, so it must not be kept for long. */
export interface Survey {
  readonly nodes: ReadonlyMap<number, SurveyedNode>
  readonly scopes: readonly SurveyedScope[]
}

export function survey(session: Session): Survey {
  const known = [...session.foundNodes(), ...nodesOnPage()]
  const found = discover(known.filter((node) => !session.isHidden(node)))
  const shown = new Map<GraphNode, SurveyedNode>()
  for (const [node, { facts, observers }] of found.nodes) {
    const subject = session.subjects.of(node, facts)
    // A piece that is observed directly has nothing else to stand for it.
    const isPiece = subject.call === undefined && graphView.outputsOf(node).length > 0
    if (!isPiece)
      shown.set(node, { node, subject, observers, inputs: [], outputs: [], scope: undefined })
  }

  const scopes = new Map<GraphScope, SurveyedScope>()
  const surveyed = (scope: GraphScope | undefined): SurveyedScope | undefined => {
    if (!scope || scopes.has(scope)) return scope && scopes.get(scope)
    const facts = graphView.scope(scope)
    const parent = surveyed(facts.parent)
    const owner = facts.owner && shown.get(session.subjects.whole(facts.owner))
    return scopes.set(scope, { id: scopes.size + 1, parent, owner }).get(scope)
  }

  const keepers = keepersOf(found)
  for (const [node, each] of shown) {
    each.scope = surveyed(keepers.get(node))
    for (const input of shownInputsOf(node, found, shown, session)) {
      each.inputs.push(input)
      input.outputs.push(each)
    }
  }
  const nodes = new Map([...shown.values()].map((each) => [each.subject.id, each]))
  return { nodes, scopes: [...scopes.values()] }
}

/** The nearest nodes upstream that are shown. The item of a list's row comes from the list. */
function shownInputsOf(
  node: GraphNode,
  { nodes, makers }: Found,
  shown: ReadonlyMap<GraphNode, SurveyedNode>,
  session: Session,
): SurveyedNode[] {
  const { facts, inputs } = nodes.get(node)!
  const maker = facts.isBehavior && !facts.isWritten && !inputs.length && graphView.makerOf(node)
  const owner = maker && makers.get(maker)
  const nearest = (input: GraphNode): SurveyedNode[] =>
    shown.has(input) ? [shown.get(input)!] : (nodes.get(input)?.inputs.flatMap(nearest) ?? [])
  return [...new Set((owner ? [session.subjects.whole(owner)] : inputs).flatMap(nearest))]
}

/** What a Behavior holds now, or what a stream last fired in a recorded step. */
export function presentValue(
  session: Session,
  { node, subject }: SurveyedNode,
): { readonly text: string | undefined; readonly isFailed: boolean } {
  const { isBehavior, value, failure } = graphView.node(node)
  if (isBehavior) return { text: preview(value), isFailed: failure !== undefined }
  const latest = session.history.entry(subject.latest)
  return { text: latest?.after, isFailed: latest?.kind === 'error' }
}
