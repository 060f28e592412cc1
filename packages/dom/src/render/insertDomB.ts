import type { Stop } from '@pikelet/core'
import { curried } from '@pikelet/core/extend'
import type { Child } from './children.js'
import { insertDom, type Place } from './insertDom.js'

/**
 * Shows `content` at a place in a page that is already there. Stopping removes it, and puts back a
 * target that it replaced.
 *
 * @example
 * const greeting = P('Hello, ')
 * const name = atomB('Ada')
 * insertDomB({ end: greeting }, name)
 * setB('Grace', name)
 * greeting.textContent // => 'Hello, Grace'
 * @category Mounting
 */
export const insertDomB: {
  (place: Place, content: Child): Stop
  (place: Place): (content: Child) => Stop
} = /* @__PURE__ */ curried(2, (where: Place, content: Child): Stop =>
  insertDom('insertDomB', where, () => content),
)
