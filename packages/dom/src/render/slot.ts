// A slot is the place where a Behavior is shown. It finds that place by its anchor, a text node,
// which also shows any plain text. Other children go just before the anchor, and a Behavior among
// them is a nested slot, with an anchor of its own:
//
//     DIV('a', outer)  where outer is [B(), inner]  and inner is I()
//
//     'a'  <b>  <i>  (anchor of inner)  (anchor of outer)
//
// The parts of `outer` are <b> and the anchor of `inner`. Its nodes include <i> as well.

import { isBehavior } from '@pikelet/core'
import { unshadowed } from '../page/unshadowed.js'
import { Binding, type Setter } from './binding.js'
import { leavesOf, textOf } from './children.js'
import { BINDINGS, type BoundNode, keepAwake } from './keepAwake.js'
import { insert, muted } from './move.js'
import { isPrimitive } from './primitive.js'

/** Changes what a slot shows in `parent` from the parts `before` to the parts `after`. */
export type Update = (
  parent: Node,
  anchor: Node,
  before: readonly SlotNode[],
  after: readonly SlotNode[],
) => void

/** On an array of parts that their own scopes keep running. It may bring a quicker way to update. */
export const PREPARED = /* @__PURE__ */ Symbol()
/** On a node that wants to know when a slot has changed its children or grandchildren. */
export const ON_ARRANGED = /* @__PURE__ */ Symbol()
/** On an anchor: the parts that its slot shows, unless it shows text. */
export const PARTS = /* @__PURE__ */ Symbol()
/** On a part: the anchor of the slot that took it last, as a node can be in one place only. */
export const OWNER = /* @__PURE__ */ Symbol()

export type SlotNode = Node & {
  [PARTS]?: readonly SlotNode[] | undefined
  [OWNER]?: Node
  [ON_ARRANGED]?: () => void
}

type Prepared = readonly SlotNode[] & { readonly [PREPARED]?: Update | false }

export const createText = (): Text => document.createTextNode('')

/** The nodes that stand for `part` on the page: itself, after all that it shows as an anchor. */
export const nodesOf = (part: SlotNode, nodes: Node[] = []): Node[] => {
  part[PARTS]?.forEach((inner) => inner[OWNER] === part && nodesOf(inner, nodes))
  nodes.push(part)
  return nodes
}

/**
 * Makes a part of each leaf of `child`, and keeps it running in the current scope. Text goes into
 * the nodes of `texts`, which grows as needed.
 */
export const partsOf = (operator: string, child: unknown, texts: Text[] = []): SlotNode[] => {
  let used = 0
  return leavesOf(operator, child).map((leaf) => {
    if (typeof leaf === 'string') {
      const text = (texts[used++] ??= createText())
      if (text.data !== leaf) text.data = leaf
      return text
    }
    if (!isBehavior(leaf)) return (keepAwake(leaf), leaf)
    const anchor: Text & BoundNode = createText()
    anchor[BINDINGS] = new Binding(anchor, leaf, slot(operator, anchor))._start()
    return anchor
  })
}

/** Leaves alone the nodes that are still in order from the start. Only `list` looks further. */
const arrangeInOrder = (parent: Node, before: readonly Node[], after: readonly Node[]): void => {
  const wanted = new Set(after)
  let next = before[0] ?? null
  for (const node of before) {
    if (wanted.has(node)) continue
    if (node === next) next = unshadowed(node).nextSibling
    muted(() => unshadowed(parent).removeChild(node))
  }
  for (const node of after) {
    if (node === next) next = unshadowed(node).nextSibling
    else insert(parent, node, next)
  }
}

/**
 * Shows one child after another at `anchor`. A slot that has all of a `host` to itself needs no
 * anchor beside its nodes, and takes it out.
 */
export const slot = (operator: string, anchor: Text & SlotNode, host?: Node): Setter => {
  let texts: Text[] | undefined
  return (child) => {
    const isText = isPrimitive(child)
    const shown = anchor[PARTS]
    if (isText && !shown) return void (anchor.data = textOf(child))

    const parent: SlotNode | null = host ?? anchor.parentNode
    const update = isText ? undefined : (child as Prepared)[PREPARED]
    if (update && shown && parent)
      update(parent, anchor, shown, (anchor[PARTS] = child as Prepared))
    else {
      const before = nodesOf(anchor)
      const parts = isText
        ? undefined
        : update === undefined
          ? partsOf(operator, child, (texts ??= []))
          : (child as Prepared)
      if (isText || anchor.data) anchor.data = isText ? textOf(child) : ''
      anchor[PARTS] = parts
      for (const part of parts ?? []) part[OWNER] = anchor
      if (!parent) return

      const after = nodesOf(anchor)
      if (host && parts) after.pop()
      arrangeInOrder(
        parent,
        before.filter((node) => unshadowed(node).parentNode === parent),
        after,
      )
    }
    ;(parent[ON_ARRANGED] ?? (parent.parentNode as SlotNode | null)?.[ON_ARRANGED])?.()
  }
}
