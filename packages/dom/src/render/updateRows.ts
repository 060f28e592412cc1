// How a list changes the page. It looks only at the rows between the first and the last that differ.

import { unshadowed } from '../page/unshadowed.js'
import { longestIncreasing } from './longestIncreasing.js'
import { insert, muted } from './move.js'
import { nodesOf, OWNER, PARTS, type SlotNode, type Update } from './slot.js'

/** The child of `parent` that has the focus in it. */
const focusedChild = (parent: Node): Node | null => {
  let node: Node | null =
    (unshadowed(parent).getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null
  while (node && unshadowed(node).parentNode !== parent) node = unshadowed(node).parentNode
  return node
}

/**
 * The indexes of the parts that need not move, last first. A node that moves loses its focus, so
 * the one at `pinned` stays, and with it only parts that remain on the same side of it.
 */
const staying = (positions: readonly number[], pinned: number): number[] => {
  const pin = positions[pinned] ?? -1
  if (pin < 0) return longestIncreasing(positions)
  return longestIncreasing(
    positions.map((position, index) => (index < pinned === position < pin ? position : -1)),
  )
}

/** Whether the parts from `first` to `last` are the same but for those two, which have changed places. */
const isSwap = (
  before: readonly Node[],
  after: readonly Node[],
  first: number,
  last: number,
): boolean => {
  if (last - first < 2 || before[first] !== after[last] || before[last] !== after[first])
    return false
  for (let at = first + 1; at < last; at++) if (before[at] !== after[at]) return false
  return true
}

/** Leaves in place the most parts that are already in order, and moves the others around them. */
export const updateRows: Update = (parent, anchor, before, after) => {
  let start = 0
  let beforeEnd = before.length
  let afterEnd = after.length
  while (start < beforeEnd && start < afterEnd && before[start] === after[start]) start++
  while (start < beforeEnd && start < afterEnd && before[beforeEnd - 1] === after[afterEnd - 1]) {
    beforeEnd--
    afterEnd--
  }

  // Something else may have taken a part since.
  const isHere = (part: SlotNode): boolean =>
    part[OWNER] === anchor && unshadowed(part).parentNode === parent
  const put = (part: SlotNode, next: Node | null): void => {
    part[OWNER] = anchor
    if (part[PARTS]) for (const node of nodesOf(part)) insert(parent, node, next)
    else insert(parent, part, next)
  }

  /** The node that follows the first `count` of the old parts. */
  const nodeAfter = (count: number): Node | null => {
    for (let at = count; at < before.length; at++)
      if (isHere(before[at]!)) return nodesOf(before[at]!)[0]!
    if (anchor.parentNode === parent) return anchor
    const last = before.findLast(isHere)
    return last ? unshadowed(last).nextSibling : null
  }

  const end = nodeAfter(beforeEnd)
  const focused = focusedChild(parent)
  const hasFocus = (part: SlotNode): boolean =>
    part[PARTS] ? nodesOf(part).includes(focused!) : part === focused

  if (beforeEnd === afterEnd && isSwap(before, after, start, afterEnd - 1)) {
    const [first, last] = [after[start]!, after[afterEnd - 1]!]
    if (!hasFocus(first) && !hasFocus(last) && isHere(first) && isHere(last)) {
      put(first, nodesOf(last)[0]!)
      return put(last, end)
    }
  }

  const gone = new Map<SlotNode, number>()
  for (let at = start; at < beforeEnd; at++) if (isHere(before[at]!)) gone.set(before[at]!, at)
  const changed = after.slice(start, afterEnd)
  const positions = changed.map((part) => {
    const position = gone.get(part) ?? -1
    gone.delete(part)
    return position
  })

  const leaving: Node[] = []
  for (const part of gone.keys()) nodesOf(part, leaving)
  muted(() => {
    const isClear =
      gone.size === before.length && leaving.length === unshadowed(parent).childNodes.length
    if (isClear && !end) unshadowed(parent as Element).replaceChildren()
    else
      for (const node of leaving)
        if (unshadowed(node).parentNode === parent) unshadowed(parent).removeChild(node)
  })

  // Parts go in from first to last, as the parser would add them: a select picks the first it gets.
  const stays = staying(positions, focused ? changed.findIndex(hasFocus) : -1)
  changed.forEach((part, index) => {
    const nextStaying = stays.at(-1)
    if (index === nextStaying) stays.pop()
    else put(part, nextStaying === undefined ? end : nodesOf(changed[nextStaying]!)[0]!)
  })
}
