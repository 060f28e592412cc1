import { isObservable } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import { isPlainObject } from '../../internal/src/isPlainObject.js'
import { isComponent } from './isComponent.js'

/** Whether `value` is an object literal, of any frame, that stands for nothing but its members. */
export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  isPlainObject(value) && !isObservable(value) && !isComponent(value)

export const checkFunction = (operator: string, role: string, given: unknown): void => {
  if (typeof given === 'function') return
  const hint = isComponent(given) ? 'that is a component' : undefined
  throw wrongArgument(operator, role, given, hint)
}
