import { onCleanup, scope, type Stop } from '@pikelet/core'
import { unshadowed } from '../page/unshadowed.js'
import { createText, slot } from './slot.js'

/** How many calls of `place` are building. */
let depth = 0
/** Set by `onMount`, so that a program without it does not carry it. */
let onPlaced: (() => void) | undefined

export const isPlacing = (): boolean => depth > 0

export const afterPlacing = (listener: () => void): void => void (onPlaced = listener)

/** Shows what `build` makes in `parent`, before what `findNext` gives, in a new scope. */
export const place = (
  operator: string,
  build: () => unknown,
  parent: Node,
  findNext: () => Node | null,
): Stop =>
  scope(() => {
    // Given arrays only, a slot with a host leaves no anchor behind.
    const show = slot(operator, unshadowed(parent).insertBefore(createText(), findNext()), parent)
    // This runs last, when all is asleep.
    onCleanup(() => show([]))
    depth++
    try {
      show([build()])
    } finally {
      depth--
    }
    onPlaced?.()
  })[1]
