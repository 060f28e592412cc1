// Remembers where each error began, so that one which is reported can be traced without changing it.

import { type GraphPart, graphView } from '@pikelet/core/extend'
import type { GraphNode } from '../parts.js'
import { preview } from '../text/preview.js'
import type { Step } from './history.js'
import { labelOf, type Subjects } from './subjects.js'

/** The search for a name gives up after this many nodes. */
const MOST_SEARCHED = 500
const MOST_LISTED = 3

export class ErrorOrigins {
  private readonly origins = new WeakMap<GraphPart<'failure'>, GraphNode>()

  constructor(private readonly subjects: Subjects) {}

  /** The first node to be seen with a failure made it, unless that read a failed Behavior. */
  note(failure: GraphPart<'failure'>, node: GraphNode, error: unknown): void {
    if (this.origins.has(failure)) return
    const hasError = (input: GraphNode): boolean => {
      const facts = graphView.node(input)
      return facts.failure !== undefined && Object.is(facts.value, error)
    }
    const path = new Set([node])
    let origin = node
    for (origin of path) {
      const input = graphView.inputsOf(origin).find(hasError)
      if (input) path.add(input)
    }
    this.origins.set(failure, origin)
  }

  describe(failure: GraphPart<'failure'>, error: unknown, step: Step | undefined): string {
    const origin = this.origins.get(failure)
    const source = origin ? this.nodeText(origin) : callbackText(step)
    return `Pikelet: ${preview(error)} came from ${source}${step ? `, in step ${step.number}` : ''}.`
  }

  private nodeText(origin: GraphNode): string {
    const node = this.subjects.whole(origin)
    const { name, call = 'an operator' } = this.subjects.of(node)
    if (name !== undefined) return `"${name}", a ${call}`
    const upstream = nearestName(node, graphView.inputsOf)
    const downstream = nearestName(node, graphView.outputsOf)
    return [
      call,
      ...(upstream === undefined ? [] : [`after "${upstream}"`]),
      ...(downstream === undefined ? [] : [`on the way to "${downstream}"`]),
    ].join(', ')
  }
}

function nearestName(from: GraphNode, next: (node: GraphNode) => GraphNode[]): string | undefined {
  const seen = new Set([from])
  for (const node of seen) {
    const { name } = graphView.node(node)
    if (name !== undefined) return name
    if (seen.size < MOST_SEARCHED) for (const each of next(node)) seen.add(each)
  }
  return undefined
}

/** The engine does not say which callback threw, so this lists those that the step called. */
function callbackText(step: Step | undefined): string {
  const observed = observedIn(step)
  return `an observer or a cleanup${observed ? ` (the observers of ${observed} ran)` : ''}`
}

/** The observables whose observers a step called, as text. */
export function observedIn(step: Step | undefined): string {
  const entries = step?.entries.filter((entry) => entry.isObserved) ?? []
  const labels = [...new Set(entries.map((entry) => labelOf(entry.shownAs)))]
  const rest = labels.length - MOST_LISTED
  return labels.slice(0, MOST_LISTED).join(', ') + (rest > 0 ? ` and ${rest} more` : '')
}
