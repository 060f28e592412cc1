import { explainEntry, explainNode } from '../explain.js'
import { chainOf, type Explanation } from '../explanation.js'
import type { SurveyedNode } from '../graph/survey.js'
import type { Entry, History } from '../recording/history.js'
import type { Session } from '../recording/session.js'
import { labelOf } from '../recording/subjects.js'
import type { Frame } from './frames.js'

/** What the user has chosen to look at. */
export type Selection =
  | { readonly _tag: 'Nothing' }
  | { readonly _tag: 'Node'; readonly id: number }
  | { readonly _tag: 'Marble'; readonly entry: Entry; readonly explanation: Explanation }
  /** The contents of a fold, the subject of a mistake, or what feeds an element. */
  | { readonly _tag: 'Several'; readonly title: string; readonly ids: readonly number[] }

export type Select = (selection: Selection) => void

export const marbleSelection = (history: History, entry: Entry): Selection => ({
  _tag: 'Marble',
  entry,
  explanation: explainEntry(history, entry),
})

/** A selection as it stands in one frame. */
export interface Focus {
  readonly title: string | undefined
  readonly subtitle?: string
  /** The observables that were chosen. */
  readonly ids: readonly number[]
  readonly explanation: Explanation | undefined
  /** The observables in the explanation, nearest first. */
  readonly path: readonly number[]
}

function focus(title?: string, ids: readonly number[] = [], explanation?: Explanation): Focus {
  const path = chainOf(explanation).flatMap((step) => step.path.map(({ id }) => id))
  return { title, ids, explanation, path: path.reverse() }
}

function aboutText({ subject, scope }: SurveyedNode): string {
  const keeper = scope?.owner
    ? `a scope of ${labelOf(scope.owner.subject)}`
    : scope
      ? 'a scope'
      : 'the program'
  const kind = subject.isBehavior ? 'Behavior' : 'Stream'
  return `${kind}${subject.name && subject.call ? ` from ${subject.call}` : ''}, kept by ${keeper}`
}

export function focusOf(session: Session, selection: Selection, { graph }: Frame): Focus {
  switch (selection._tag) {
    case 'Nothing':
      return focus()
    case 'Several':
      return focus(selection.title, selection.ids)
    case 'Marble': {
      const { subject } = selection.entry
      return focus(labelOf(subject), [subject.id], selection.explanation)
    }
    case 'Node': {
      const found = graph.nodes.get(selection.id)
      if (!found) return focus('That observable is no longer awake')
      const explanation = explainNode(session, found.node)
      return {
        ...focus(labelOf(found.subject), [selection.id], explanation),
        subtitle: aboutText(found),
      }
    }
  }
}
