import { graphView } from '@pikelet/core/extend'
import { type Mistake, mistakesIn } from './graph/mistakes.js'
import { presentValue, survey, type SurveyedNode } from './graph/survey.js'
import { currentSession, type Session } from './recording/session.js'
import { labelOf } from './recording/subjects.js'

/**
 * An observable that is awake.
 *
 * @category Inspecting
 */
export interface LiveNode {
  /** The same as `idOf` gives. */
  readonly id: number
  readonly kind: 'Behavior' | 'EventStream'
  /** Its name or, if it has none, the call that made it. */
  readonly label: string
  readonly operator: string | undefined
  /** As text: what a Behavior holds, or what a stream last fired in a recorded step. */
  readonly value: string | undefined
  /** Whether `value` is an error. */
  readonly isFailed: boolean
  /** The ids of its awake inputs, the present inners of a switch or a flat-map included. */
  readonly inputs: readonly number[]
  /** How many observers it has, bindings on the page included. */
  readonly observers: number
  /** The id of the outermost scope that keeps it awake. With none, the program does. */
  readonly scope: number | undefined
}

/**
 * What `liveGraph` gives. It is plain data, and keeps no part of the graph in memory.
 *
 * @category Inspecting
 */
export interface LiveGraph {
  readonly nodes: readonly LiveNode[]
  readonly scopes: ReadonlyArray<{
    /** It means something only within this result. */
    readonly id: number
    readonly parent: number | undefined
    /** The id of the observable whose function opened it, as a list does for each row. */
    readonly owner: number | undefined
  }>
  readonly mistakes: readonly Mistake[]
}

function liveNodeOf(session: Session, surveyed: SurveyedNode): LiveNode {
  const { node, subject, inputs, observers, scope } = surveyed
  const { text, isFailed } = presentValue(session, surveyed)
  return {
    id: subject.id,
    kind: subject.isBehavior ? 'Behavior' : 'EventStream',
    label: labelOf(subject),
    operator: graphView.node(node).operator,
    value: text,
    isFailed,
    inputs: inputs.map((input) => input.subject.id),
    observers: observers.filter((observer) => !graphView.observer(observer).isState).length,
    scope: scope?.id,
  }
}

/**
 * What is awake now, with present values, the scope that keeps each, and the usual mistakes.
 *
 * A graph made before `startInspecting` is found once any part of it fires, changes or gains an
 * observer, is on the page, or has been given to `why` or as one of `roots`.
 *
 * @example
 * import { liveGraph, startInspecting } from 'pikelet/inspect'
 * const stop = startInspecting()
 * const count = named('count', atomB(1))
 * onValue(() => {}, count)
 * setB(2, count)
 * liveGraph().nodes.map(({ label, value }) => `${label} = ${value}`) // => ['count = 2']
 * stop()
 * @category Inspecting
 */
export function liveGraph(): LiveGraph {
  const session = currentSession('liveGraph')
  const graph = survey(session)
  return {
    nodes: [...graph.nodes.values()].map((node) => liveNodeOf(session, node)),
    scopes: graph.scopes.map(({ id, parent, owner }) => ({
      id,
      parent: parent?.id,
      owner: owner?.subject.id,
    })),
    mistakes: mistakesIn(session, graph),
  }
}
