import { isObservable } from '@pikelet/core'
import { isPlainObject } from '../../../../internal/src/isPlainObject.js'
import { follow, type Setter } from '../binding.js'

export type Members = Readonly<Record<string, unknown>>

/** Whether `value` is an object literal, and no observable. */
export const isRecord = (value: unknown): value is Members =>
  isPlainObject(value) && !isObservable(value)

/** Applies one record after another, member by member. A member that has gone gets `undefined`. */
export const recordSetter = (
  element: Element,
  setterOf: (name: string) => Setter,
): ((record: Members) => void) => {
  const setters = new Map<string, Setter>()
  return (record) => {
    setters.forEach((set, name) => name in record || (setters.delete(name), set(undefined)))
    for (const name in record) {
      const set = setters.get(name) ?? setterOf(name)
      setters.set(name, set)
      follow(element, record[name], set)
    }
  }
}
