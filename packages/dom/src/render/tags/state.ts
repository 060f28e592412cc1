import type { Setter } from '../binding.js'
import { type Dialect, skipRepeats } from '../props/props.js'
import { type Fields, write } from '../props/write.js'

/** Attributes that give only a default, while the property gives the present state. */
const WITH_DEFAULT = /^(checked|selected|muted)$/
/** Properties that have no attribute. Without a value, the first is off and the others are 1. */
const WITHOUT_ATTRIBUTE = /^(indeterminate|volume|playbackRate)$/

/** The setter for `name`, if that is a state which an attribute cannot change. */
export const stateSetter = (
  operator: string,
  element: Element,
  name: string,
): Setter | undefined => {
  const fields = element as unknown as Fields
  if (WITHOUT_ATTRIBUTE.test(name))
    return skipRepeats((value) => (fields[name] = value ?? (name === 'indeterminate' ? false : 1)))
  if (!WITH_DEFAULT.test(name)) return undefined
  return skipRepeats((value) => {
    write(operator, element, name, value)
    fields[name] = element.hasAttribute(name)
  })
}

/** For an option or a media element. */
export const stateDialect = (operator: string, element: Element): Dialect => ({
  _setter: (name) => stateSetter(operator, element, name),
})
