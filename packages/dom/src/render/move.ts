// Removing or moving a node can make the browser fire events at once, such as `blur` and `change`.
// The user did not cause those, so handlers do not hear them.

import { unshadowed } from '../page/unshadowed.js'

let isMuted = false

export const areEventsMuted = (): boolean => isMuted

export const muted = (change: () => void): void => {
  const wasMuted = isMuted
  isMuted = true
  try {
    change()
  } finally {
    isMuted = wasMuted
  }
}

type Movable = Node & { moveBefore?(node: Node, next: Node | null): void }

/** As `insertBefore`. Where the browser can, a node that is on the page keeps its state. */
export const insert = (parent: Movable, node: Node, next: Node | null): void => {
  if (unshadowed(node).isConnected) move(unshadowed(parent), node, next)
  else unshadowed(parent).insertBefore(node, next)
}

const move = (parent: Movable, node: Node, next: Node | null): void => {
  const keepsState = parent.isConnected && parent.ownerDocument === unshadowed(node).ownerDocument
  muted(() =>
    keepsState && parent.moveBefore
      ? parent.moveBefore(node, next)
      : parent.insertBefore(node, next),
  )
}
