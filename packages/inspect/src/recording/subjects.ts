import { graphView } from '@pikelet/core/extend'
import type { GraphNode, NodeFacts } from '../parts.js'
import type { Subject } from './history.js'

/** No operator is made of a longer chain of pieces. */
const MOST_PIECES = 8

export const labelOf = ({ name, call }: Subject): string => name ?? call ?? 'an operator'

/** Gives each node its `Subject`. */
export class Subjects {
  private readonly byNode = new WeakMap<GraphNode, Subject>()

  /** As `of`, but its name may be out of date. */
  known(node: GraphNode): Subject {
    return this.byNode.get(node) ?? this.of(node)
  }

  of(node: GraphNode, facts: NodeFacts = graphView.node(node)): Subject {
    let subject = this.byNode.get(node)
    if (!subject) {
      subject = {
        id: facts.id,
        isBehavior: facts.isBehavior,
        call: undefined,
        name: undefined,
        first: undefined,
        latest: undefined,
        reachedBy: [],
        reachedIn: 0,
        waiting: [],
        madeAfter: undefined,
      }
      this.byNode.set(node, subject)
    }
    subject.call ??= facts.operator
    subject.name = facts.name
    return subject
  }

  /** The node itself or, if it is only a piece of an operator, the node that that operator gave. */
  whole(piece: GraphNode): GraphNode {
    let node: GraphNode | undefined = piece
    for (let hops = 0; node && hops < MOST_PIECES; hops++) {
      if (this.of(node).call !== undefined) return node
      node = graphView.outputsOf(node)[0]
    }
    return piece
  }

  label(node: GraphNode): string {
    return labelOf(this.of(this.whole(node)))
  }
}
