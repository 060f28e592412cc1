import { graphView } from '@pikelet/core/extend'
import type { Session } from '../recording/session.js'
import { labelOf } from '../recording/subjects.js'
import { count } from '../text/words.js'
import type { Survey, SurveyedNode } from './survey.js'

/**
 * Something that is usually a bug.
 *
 * @category Inspecting
 */
export interface Mistake {
  readonly kind: 'growing state' | 'growing observers' | 'unobserved request'
  /** What is wrong, and what to do about it. */
  readonly message: string
  /** The observables that it is about. An id appears once for each observer. */
  readonly ids: readonly number[]
}

/** A program sets itself up in one go, or two. What is added a third time is likely to go on. */
const FEWEST_MOMENTS = 3
const LONGEST_LINEAGE = 4

export const mistakesIn = (session: Session, graph: Survey): Mistake[] => [
  ...leaksIn(session, graph),
  ...unobservedRequests(session),
]

/** As in `scanB ← mapE ← clicks`. What one line of code makes has the same lineage each time. */
function lineageOf(first: SurveyedNode): string {
  const labels: string[] = []
  let node: SurveyedNode | undefined = first
  while (node && labels.length < LONGEST_LINEAGE) {
    // Arguments are left out, because they often differ from one time to the next.
    labels.push(node.subject.name ?? labelOf(node.subject).replace(/\(.*/s, ''))
    node = node.subject.name === undefined ? node.inputs[0] : undefined
  }
  return labels.join(' ← ')
}

/** The state, or the observers, of one lineage that belong to no scope. */
interface Unscoped {
  readonly isState: boolean
  readonly lineage: string
  readonly ids: number[]
  readonly moments: Set<number>
}

function leaksIn(session: Session, graph: Survey): Mistake[] {
  const groups = new Map<string, Unscoped>()
  for (const [id, node] of graph.nodes) {
    for (const observer of node.observers) {
      const { scope, isState } = graphView.observer(observer)
      if (scope) continue
      const lineage = lineageOf(node)
      const key = `${isState} ${lineage}`
      const group = groups.get(key) ?? { isState, lineage, ids: [], moments: new Set() }
      groups.set(key, group)
      group.ids.push(id)
      group.moments.add(session.addedAt.get(observer) ?? -1)
    }
  }
  return [...groups.values()]
    .filter(({ moments }) => moments.size >= FEWEST_MOMENTS)
    .map(({ isState, lineage, ids }) => (isState ? growingState : growingObservers)(lineage, ids))
}

const growingState = (lineage: string, ids: number[]): Mistake => ({
  kind: 'growing state',
  message: `The state ${lineage} has been made ${count(ids.length, 'time')} outside any scope, and each still runs. Make it inside mount or scope, or use captureScope after an await.`,
  ids,
})

const growingObservers = (lineage: string, ids: number[]): Mistake => ({
  kind: 'growing observers',
  message: `${count(ids.length, 'observer')} of ${lineage} belong to no scope, and more keep coming. Call each one's Stop, or add it inside mount or scope.`,
  ids,
})

function unobservedRequests(session: Session): Mistake[] {
  const idsByCall = new Map<string, number[]>()
  for (const [id, call] of session.requests.list())
    idsByCall.set(call, [...(idsByCall.get(call) ?? []), id])
  return [...idsByCall].map(([call, ids]) => ({
    kind: 'unobserved request',
    message: `${call} was made ${ids.length > 1 ? `${ids.length} times ` : ''}but never observed, so nothing was sent. Observe it, or use sendRequest.`,
    ids,
  }))
}
