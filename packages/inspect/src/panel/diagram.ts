// What to draw, as plain data: boxes and the arrows between them. A run of observables that each
// feed only the next, as in a `pipe`, shares one box.

import type { SurveyedNode } from '../graph/survey.js'
import { labelOf } from '../recording/subjects.js'
import type { Fold, Folding } from './folding.js'

export interface Row {
  readonly id: number
  readonly label: string
  readonly isBehavior: boolean
  readonly isNamed: boolean
}

export interface Box {
  readonly key: string
  /** A fold has none. */
  readonly rows: readonly Row[]
}

export interface Arrow {
  readonly from: string
  readonly to: string
  /** The ids of the observables at its ends, unless one end is a fold. */
  readonly ids: readonly [number, number] | undefined
}

export interface Diagram {
  readonly boxes: readonly Box[]
  readonly arrows: readonly Arrow[]
}

const MOST_ROWS = 4

export const rowOf = ({ subject }: SurveyedNode): Row => ({
  id: subject.id,
  label: labelOf(subject),
  isBehavior: subject.isBehavior,
  isNamed: subject.name !== undefined,
})

export function diagramOf({ shown, folds }: Folding): Diagram {
  const keys = new Map<SurveyedNode, string>()
  const boxes = runsOf(shown).map((run): Box => {
    const key = String(run[0]!.subject.id)
    for (const node of run) keys.set(node, key)
    return { key, rows: run.map(rowOf) }
  })
  for (const { key, members } of folds) for (const node of members) keys.set(node, key)

  const arrows = new Map<string, Arrow>()
  const join = (from: string, to: string, ids?: Arrow['ids']): void => {
    // Nearly everything touches the rest of the graph, so those arrows would say nothing.
    if (from !== to && from !== 'rest' && to !== 'rest')
      arrows.set(`${from}>${to}`, { from, to, ids })
  }
  for (const [node, key] of keys) {
    for (const input of node.inputs) {
      const areShown = shown.has(input) && shown.has(node)
      join(keys.get(input)!, key, areShown ? [input.subject.id, node.subject.id] : undefined)
    }
  }
  for (const { key, owner } of folds) if (owner) join(keys.get(owner)!, key)

  const foldBox = ({ key }: Fold): Box => ({ key, rows: [] })
  return {
    boxes: [...boxes, ...folds.map(foldBox)],
    arrows: [...arrows.keys()].sort().map((key) => arrows.get(key)!),
  }
}

/** They are in the order of their ids, so that the same graph always gives the same diagram. */
function runsOf(shown: ReadonlySet<SurveyedNode>): SurveyedNode[][] {
  const nextOf = ({ outputs: [next, another] }: SurveyedNode): SurveyedNode | undefined =>
    next && !another && next.inputs.length === 1 && shown.has(next) ? next : undefined
  const followers = new Set([...shown].map(nextOf))
  const firsts = [...shown].filter((node) => !followers.has(node))
  const runs: SurveyedNode[][] = []
  for (const first of firsts.sort((a, b) => a.subject.id - b.subject.id)) {
    runs.push([])
    for (let node: SurveyedNode | undefined = first; node; node = nextOf(node)) {
      if (runs.at(-1)!.length === MOST_ROWS) runs.push([])
      runs.at(-1)!.push(node)
    }
  }
  return runs
}
