import { onCleanup, type Stop } from '@pikelet/core'
import { resolveTarget, type Target } from '../page/target.js'
import { unshadowed } from '../page/unshadowed.js'
import type { Child } from './children.js'
import { muted } from './move.js'
import { place } from './place.js'
import { isRecord } from './props/record.js'
import { createText } from './slot.js'
import { refuseScriptText } from './tags/script.js'

const POSITIONS = ['over', 'before', 'after', 'leftMost', 'rightMost', 'beginning', 'end'] as const
type Position = (typeof POSITIONS)[number]

/**
 * Where to insert: in place of a target, or at one position by it, as in `{ end: 'list' }`.
 * `before` and `after` are beside the target, `leftMost` and `rightMost` are first and last among
 * its siblings, and `beginning` and `end` are first and last inside it.
 *
 * @category Mounting
 */
export type Place =
  | Target
  | {
      [P in Position]: { readonly [K in P]: Target } & { [K in Exclude<Position, P>]?: never }
    }[Position]

const parsePlace = (operator: string, where: Place): [Position, Element] => {
  if (!isRecord(where)) return ['over', resolveTarget(operator, where as Target)]
  const keys = Object.keys(where)
  const position = POSITIONS.find((known) => keys.length === 1 && keys[0] === known)
  if (position) return [position, resolveTarget(operator, where[position] as Target)]
  throw new RangeError(
    `${operator} expected a place with one key of ${POSITIONS.join(', ')} but got { ${keys.join(', ')} }`,
  )
}

/** Takes `target` off the page until the current scope closes, and gives what marks its place. */
const setAside = (target: Element): Node => {
  const marker = createText()
  muted(() => unshadowed(target).replaceWith(marker))
  onCleanup(() => marker.replaceWith(target))
  return marker
}

const nodeAfter = (position: Position, target: Element, parent: Node): Node | null => {
  switch (position) {
    case 'over':
      return setAside(target)
    case 'before':
      return target
    case 'after':
      return unshadowed(target).nextSibling
    case 'leftMost':
    case 'beginning':
      return unshadowed(parent).firstChild
    default:
      return null
  }
}

/** The mechanism of `insertDomB` and `insertDomE`. */
export const insertDom = (
  operator: string,
  where: Place,
  contentFor: (replaced: Element | null) => Child,
): Stop => {
  const [position, target] = parsePlace(operator, where)
  const parent =
    position === 'beginning' || position === 'end' ? target : unshadowed(target).parentNode
  if (!parent) throw new RangeError(`${operator} expected a target with a parent for "${position}"`)
  if ((parent as Element).localName === 'script') refuseScriptText(operator)
  const build = (): Child => contentFor(position === 'over' ? target : null)
  return place(operator, build, parent, () => nodeAfter(position, target, parent))
}
