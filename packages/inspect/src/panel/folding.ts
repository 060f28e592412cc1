// Chooses what to draw of a graph that is too large to draw whole. The rest is folded by scope.

import type { Survey, SurveyedNode } from '../graph/survey.js'
import { labelOf } from '../recording/subjects.js'
import { count } from '../text/words.js'
import type { Focus } from './selection.js'

/** The observables that are drawn as one box. */
export interface Fold {
  readonly key: string
  readonly label: string
  readonly members: SurveyedNode[]
  /** The observable whose function opened their scopes. */
  readonly owner: SurveyedNode | undefined
}

export interface Folding {
  readonly shown: ReadonlySet<SurveyedNode>
  readonly folds: readonly Fold[]
}

const MOST_SHOWN = 48
/** Around a selection, or around what has just fired, fewer are easier to read. */
const MOST_NEAR = 24
const MOST_NEIGHBOURS = 5
/** An observable that has opened more scopes than this is taken for a list. */
const MOST_OPEN_SCOPES = 3
/** A selection of more than this is drawn by its first few. */
const MOST_CHOSEN = 6

export function fold(graph: Survey, focus: Focus, fired: ReadonlySet<number>): Folding {
  const all = [...graph.nodes.values()].filter((node) => !isStray(node, focus))
  if (all.length <= MOST_SHOWN) return { shown: new Set(all), folds: [] }
  const nodesOf = (ids: Iterable<number>): SurveyedNode[] =>
    [...ids].flatMap((id) => graph.nodes.get(id) ?? [])
  const chosen = nodesOf([...focus.ids.slice(0, MOST_CHOSEN), ...focus.path])
  const shown = chosen.length ? around(chosen) : overview(all, nodesOf(fired))
  return { shown, folds: foldsOf(all, shown) }
}

/** A lone stream with no name, such as one inside a bound control, would only be clutter. */
const isStray = ({ subject, inputs, outputs }: SurveyedNode, focus: Focus): boolean =>
  !subject.isBehavior &&
  subject.name === undefined &&
  !inputs.length &&
  !outputs.length &&
  !focus.ids.includes(subject.id)

/** Some nodes, what feeds them, and then what they feed. */
function around(chosen: readonly SurveyedNode[]): Set<SurveyedNode> {
  const shown = new Set(chosen.slice(0, MOST_SHOWN))
  for (const side of ['inputs', 'outputs'] as const) {
    const reached = new Set(side === 'inputs' ? chosen : chosen.slice(0, 1))
    for (const node of reached)
      for (const next of node[side].slice(0, MOST_NEIGHBOURS))
        if (shown.size < MOST_NEAR) for (const set of [shown, reached]) set.add(next)
  }
  return shown
}

/** Whole scopes from the outermost in, for as long as they fit. The rows of a list stay folded. */
function overview(all: SurveyedNode[], fired: SurveyedNode[]): Set<SurveyedNode> {
  const byOwner = groupBy(all, (node) => node.scope?.owner)
  const outermost = byOwner.get(undefined) ?? []
  if (outermost.length > MOST_SHOWN) {
    const named = outermost.filter((node) => node.subject.name !== undefined)
    const first = (named.length ? named : outermost).slice(0, MOST_CHOSEN)
    return fired.length ? new Set(fired.slice(0, MOST_NEAR)) : around(first)
  }
  const shown = new Set(outermost)
  for (const owner of shown) {
    const inside = byOwner.get(owner) ?? []
    const fits = shown.size + inside.length <= MOST_SHOWN && scopeCount(inside) <= MOST_OPEN_SCOPES
    if (fits) for (const node of inside) shown.add(node)
  }
  // What only the rows observe is kept by one of them, but belongs to none in particular.
  const shared = new Set(all.filter((node) => scopeCount(node.outputs) > MOST_OPEN_SCOPES))
  for (const node of shared) {
    if (shown.size >= MOST_SHOWN) break
    shown.add(node)
    for (const input of node.inputs) shared.add(input)
  }
  return shown
}

/** Each hidden node goes into the fold of the nearest owner that is shown. */
function foldsOf(all: SurveyedNode[], shown: ReadonlySet<SurveyedNode>): Fold[] {
  const shownOwnerOf = (node: SurveyedNode): SurveyedNode | undefined => {
    const owners = new Set([node.scope?.owner])
    for (const owner of owners) {
      if (!owner || shown.has(owner)) return owner
      owners.add(owner.scope?.owner)
    }
    return undefined
  }
  const hidden = all.filter((node) => !shown.has(node))
  return [...groupBy(hidden, shownOwnerOf)].map(([owner, members]) => {
    if (!owner) return { key: 'rest', label: 'The rest', members, owner }
    const scopes = scopeCount(members.filter((node) => node.scope?.owner === owner))
    const isList = owner.subject.call?.startsWith('mapKeyedB')
    const label = isList
      ? count(scopes, 'row')
      : `${count(scopes, 'scope')} of ${labelOf(owner.subject)}`
    return { key: `in ${owner.subject.id}`, label, members, owner }
  })
}

/** Scopes within one run of a function count as one. */
function scopeCount(nodes: readonly SurveyedNode[]): number {
  const outermost = ({ scope }: SurveyedNode): unknown => {
    while (scope?.parent) scope = scope.parent
    return scope
  }
  return new Set(nodes.map(outermost)).size
}

function groupBy<A, K>(items: readonly A[], keyOf: (item: A) => K): Map<K, A[]> {
  const groups = new Map<K, A[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (!groups.get(key)?.push(item)) groups.set(key, [item])
  }
  return groups
}
