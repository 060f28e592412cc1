import { presentValue, type Survey, type SurveyedNode } from '../graph/survey.js'
import type { Session } from '../recording/session.js'
import { labelOf } from '../recording/subjects.js'

/** The nodes that match: first by their whole label, then by a part of it, and then by value. */
export function search(session: Session, graph: Survey, query: string): SurveyedNode[] {
  const wanted = query.toLowerCase()
  const exact: SurveyedNode[] = []
  const partial: SurveyedNode[] = []
  const byValue: SurveyedNode[] = []
  for (const node of graph.nodes.values()) {
    const label = labelOf(node.subject).toLowerCase()
    if (label === wanted) exact.push(node)
    else if (label.includes(wanted)) partial.push(node)
    else if (presentValue(session, node).text?.toLowerCase().includes(wanted)) byValue.push(node)
  }
  return [exact, partial, byValue].flat()
}
