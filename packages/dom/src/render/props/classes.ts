import { follow, type Setter } from '../binding.js'
import { showInside } from '../nesting.js'
import { isRecord, type Members } from './record.js'

/** Joins a string, an array or a record of conditions into one `class`. Any member may vary. */
export const classSetter =
  (element: Element, set: Setter): Setter =>
  (value) => {
    if (Array.isArray(value) || isRecord(value))
      showInside(value, () => followMembers(element, value as Members, set))
    else set(value || undefined)
  }

const followMembers = (element: Element, members: Members, set: Setter): void => {
  const isList = Array.isArray(members)
  const keys = Object.keys(members)
  const names: unknown[] = keys.map(() => '')
  let isComplete = false
  keys.forEach((key, index) => {
    const setName: Setter = (name) => {
      names[index] = isList ? name : name && key
      if (isComplete) set(joined(names))
    }
    follow(element, members[key], isList ? classSetter(element, setName) : setName)
  })
  isComplete = true
  set(joined(names))
}

const joined = (names: unknown[]): string | undefined =>
  names.filter(Boolean).join(' ') || undefined
