import { isBehavior, isEventStream, type Behavior } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import { showInside } from './nesting.js'
import { isPrimitive } from './primitive.js'

/**
 * What an element can show: nodes, text, and arrays or Behaviors of those at any depth. `null`,
 * `undefined` and booleans show nothing.
 *
 * @category Elements
 */
export type Child =
  Node | string | number | bigint | boolean | null | undefined | readonly Child[] | Behavior<Child>

/** A child with no array around it, and something to show. */
export type Leaf = Node | string | Behavior<unknown>

/** On a fragment: the nodes that it had when it was last shown. */
const HELD = /* @__PURE__ */ Symbol()

/** What a primitive shows. */
export const textOf = (value: unknown): string =>
  value == null || typeof value === 'boolean' ? '' : `${value as string}`

export const leavesOf = (operator: string, child: unknown, leaves: Leaf[] = []): Leaf[] => {
  if (isPrimitive(child)) {
    const text = textOf(child)
    if (text) leaves.push(text)
    return leaves
  }
  const { nodeType } = child as Node
  if (nodeType === 11) {
    // A fragment hands its nodes over, and is empty by the time that it is shown again.
    const fragment = child as Node & { [HELD]?: Node[] }
    if (fragment.firstChild) fragment[HELD] = [...fragment.childNodes]
    addMembers(operator, fragment[HELD] ?? [], leaves)
  } else if (nodeType || isBehavior(child)) leaves.push(child as Leaf)
  else if (Array.isArray(child)) addMembers(operator, child, leaves)
  else {
    throw wrongArgument(operator, 'a node, text or a Behavior', child, hintFor(child))
  }
  return leaves
}

const hintFor = (child: unknown): string =>
  isEventStream(child)
    ? 'use startsWith'
    : typeof child === 'function'
      ? 'call it or, if it is liftB of no Behaviors, use deriveB or templateB'
      : ''

const addMembers = (operator: string, members: readonly unknown[], leaves: Leaf[]): void =>
  showInside(members, () => members.forEach((member) => leavesOf(operator, member, leaves)))
