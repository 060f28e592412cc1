import { isBehavior } from '@pikelet/core'
import { unshadowed } from '../page/unshadowed.js'
import { Binding, type Setter } from './binding.js'
import { type Leaf, leavesOf } from './children.js'
import { type Bindings, keepAwake, setBindings } from './keepAwake.js'
import { insert } from './move.js'
import { isPrimitive } from './primitive.js'
import { type Dialect, propSetter, propsSetter } from './props/props.js'
import { isRecord } from './props/record.js'
import { write } from './props/write.js'
import { createText, slot } from './slot.js'

/** Gives `element` the props and children in `args`, and starts its bindings in the current scope. */
export const build = <E extends Element>(
  operator: string,
  element: E,
  args: unknown[],
  dialect?: Dialect,
): E => {
  const first = args[0]
  const hasProps = isRecord(first)
  const props = hasProps ? (dialect?._prepare?.(first) ?? first) : undefined
  const parent = dialect?._content ?? element
  const leaves: Leaf[] = []
  for (let at = hasProps ? 1 : 0; at < args.length; at++) leavesOf(operator, args[at], leaves)

  const bindings: Bindings[] = []
  const own: Binding[] = []

  for (const leaf of leaves) {
    if (typeof leaf === 'string') {
      unshadowed(parent).append(leaf)
    } else if (isBehavior(leaf)) {
      const anchor = unshadowed(parent).appendChild(createText())
      const show = slot(operator, anchor, leaves.length > 1 ? undefined : parent)
      const set = leaf === first ? childrenOrProps(operator, element, anchor, show, dialect) : show
      own.push(new Binding(element, leaf, set))
    } else {
      insert(parent, leaf, null)
      const inner = keepAwake(leaf)
      if (inner) bindings.push(inner)
    }
  }

  for (const name in props) {
    const value = props[name]
    const set =
      dialect?._setter?.(name) ??
      (!isPrimitive(value) && propSetter(operator, element, name, dialect))
    if (set) own.push(new Binding(element, value, set))
    else write(operator, element, name, value)
  }

  for (const binding of own) bindings.push(binding._start())
  if (bindings.length) setBindings(element, bindings)
  return element
}

/** A Behavior in first place may hold props or children. Only its values tell which. */
const childrenOrProps = (
  operator: string,
  element: Element,
  anchor: Text,
  show: Setter,
  dialect?: Dialect,
): Setter => {
  let set = show
  return (value) => {
    if (set === show && isRecord(value)) {
      show(null)
      anchor.remove()
      set = propsSetter(operator, element, dialect)
    }
    set(value)
  }
}
