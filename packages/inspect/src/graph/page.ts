// Finds the Behaviors that a page shows.
//
// The renderer keeps a node's bindings under a symbol of its own: one object that holds a Behavior,
// or one that holds an array of such objects. Its field names are private, and exporting a way to
// read them would cost every program bytes, so this goes by that shape alone.

import { graphView } from '@pikelet/core/extend'
import type { GraphNode } from '../parts.js'
import { ownField } from '../text/fields.js'
import { looksObservable } from '../text/preview.js'

export const PANEL_TAG = 'pikelet-inspector'

/** Every element and text of the document and its open shadow roots, but for the panel's. */
function* pageNodes(): Generator<Node> {
  const roots: Node[] = [document]
  for (const root of roots) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT)
    while (walker.nextNode()) {
      const node = walker.currentNode
      yield node
      if (node instanceof Element && node.shadowRoot && node.localName !== PANEL_TAG)
        roots.push(node.shadowRoot)
    }
  }
}

export function nodesOnPage(): GraphNode[] {
  if (typeof document === 'undefined' || typeof NodeFilter === 'undefined') return []
  const holders = new Set<object>()
  const addHolder = (value: unknown): void => {
    if (typeof value === 'object' && value && !(value instanceof Node)) holders.add(value)
  }
  for (const node of pageNodes())
    for (const symbol of Object.getOwnPropertySymbols(node)) addHolder(ownField(node, symbol))

  const found: GraphNode[] = []
  for (const holder of holders) {
    for (const key of Object.keys(holder)) {
      const value = ownField(holder, key)
      if (looksObservable(value)) found.push(graphView.nodeOf(value))
      // A binding has a `node`. Its arrays are the program's values, and hold no more bindings.
      else if (Array.isArray(value) && !Object.hasOwn(holder, 'node')) value.forEach(addHolder)
    }
  }
  return found
}
