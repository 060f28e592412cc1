import { isBehavior, type Behavior } from '@pikelet/core'
import { insertValue, type InsertValue } from './insertValue.js'

/**
 * Keeps one field of an element equal to a Behavior. A name means what it does as a prop, and text
 * stays text in the same way. Stopping leaves the last value in place.
 *
 * @example
 * const box = DIV()
 * insertValueB(box, ['style', 'left'], constantB('8px'))
 * box.style.left // => '8px'
 * @category Mounting
 */
export const insertValueB: InsertValue<Behavior<unknown>> = /* @__PURE__ */ insertValue(
  'insertValueB',
  'a Behavior',
  isBehavior,
)
