import { senderOf, wrongArgument } from '@pikelet/core/extend'
import type { Setter } from '../binding.js'
import { addPropHandler, type EventHandler } from '../handlers.js'
import { classSetter } from './classes.js'
import { guard } from './guard.js'
import { isRecord, type Members, recordSetter } from './record.js'
import { styleSetter } from './style.js'
import { write } from './write.js'

/** What sets one element apart from the ordinary. Only the tags that need one carry its code. */
export interface Dialect {
  /** Where children go, if not into the element. */
  readonly _content?: ParentNode
  /** Sees each record of props before it is applied, and the first before any child is added. */
  readonly _prepare?: (props: Members) => Members
  /** Takes over the prop `name`. */
  readonly _setter?: (name: string) => Setter | undefined
  /** Told each time that the ordinary prop `name` has been given a value that varies. */
  readonly _afterWrite?: (name: string) => void
}

/**
 * Skips a value that was the last one set. Waking, or a new record of props, must not load a frame
 * again or undo what the user has done.
 */
export const skipRepeats = (set: Setter): Setter => {
  let last: unknown
  return (value) => Object.is(value, last) || set((last = value))
}

const handlerSetter =
  (operator: string, element: Element, name: string): Setter =>
  (value) => {
    const handler = typeof value === 'function' ? value : senderOf(value)
    if (!handler) return guard(operator, name, value)
    // Built-in events are in lower case. A custom one is heard as it is written.
    const lower = name.toLowerCase()
    const type = (lower === name || lower in element ? lower : name).slice(2)
    addPropHandler(element, type, handler as EventHandler)
  }

/** The setter for an ordinary prop. */
export const propSetter = (
  operator: string,
  element: Element,
  name: string,
  dialect?: Dialect,
): Setter => {
  if (/^on/i.test(name)) return handlerSetter(operator, element, name)
  const set = skipRepeats((value) => {
    if (name === 'ref' && typeof value === 'function') return value(element)
    write(operator, element, name, value)
    dialect?._afterWrite?.(name)
  })
  if (name === 'class') return classSetter(element, set)
  return name === 'style' ? styleSetter(operator, element, set) : set
}

/** Applies props that vary as a whole. */
export const propsSetter = (operator: string, element: Element, dialect?: Dialect): Setter => {
  const set = recordSetter(
    element,
    (name) => dialect?._setter?.(name) ?? propSetter(operator, element, name, dialect),
  )
  return (value) => {
    const props = value ?? {}
    if (!isRecord(props)) throw wrongArgument(operator, 'props', value)
    set(dialect?._prepare?.(props) ?? props)
  }
}
