// A value as one short line. The work is bounded by the length of that line, not by the value.

import { isObservable, type Observable } from '@pikelet/core'
import { graphView } from '@pikelet/core/extend'
import { classNameOf, field, ownField } from './fields.js'
import { platformText } from './platform.js'

const LONGEST = 80
/** Objects and arrays nested deeper than this are shown as `{…}` and `[…]`. */
const DEEPEST = 2

/** Text of at most `longest` characters. It never ends in half of a surrogate pair. */
export const cut = (text: string, longest: number): string =>
  // Joining characters makes a new string. A slice would keep all of a long one in memory.
  text.length > longest
    ? [...text.slice(0, longest - 1).replace(/[\ud800-\udbff]$/, ''), '…'].join('')
    : text

/** As `isObservable`, but it reads nothing from an object that lacks the tag. */
export const looksObservable = (value: unknown): value is Observable<unknown> =>
  typeof value === 'object' &&
  value !== null &&
  ['Behavior', 'EventStream'].includes(ownField(value, '_tag') as string) &&
  isObservable(value)

export function preview(value: unknown, longest = LONGEST): string {
  try {
    return cut(textOf(value, longest, 0), longest)
  } catch {
    // It is a revoked proxy, or only pretends to be one of the platform's objects.
    return '(unreadable)'
  }
}

function textOf(value: unknown, room: number, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, Math.max(room, 0)))
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return functionText(value)
  if (typeof value === 'object' && value !== null) return objectText(value, room, depth)
  return Object.is(value, -0) ? '-0' : String(value)
}

function functionText(f: object): string {
  const name = ownField(f, 'name')
  return typeof name === 'string' && name ? name : 'function'
}

function objectText(object: object, room: number, depth: number): string {
  if (looksObservable(object)) {
    const { name, operator } = graphView.node(graphView.nodeOf(object))
    return `${object._tag}(${name ?? operator})`
  }
  if (Array.isArray(object)) return arrayText(object, room, depth)
  const known = platformText(object) ?? errorText(object)
  if (known !== undefined) return known

  const className = classNameOf(object)
  if (ArrayBuffer.isView(object)) return className
  // The member of a union goes by its tag, as in `Success { value: 1 }`.
  const tag = ownField(object, '_tag')
  const kind = typeof tag === 'string' ? tag.slice(0, LONGEST) : className
  const prefix = kind === 'Object' || !kind ? '' : `${kind} `
  if (depth >= DEEPEST) return `${prefix}{…}`
  let text = ''
  for (const key of Object.keys(object)) {
    if (key === '_tag' && kind === tag) continue
    if (text.length > room) break
    text += `${text && ', '}${key}: ${fieldText(object, key, room - text.length, depth)}`
  }
  return prefix + (text ? `{ ${text} }` : '{}')
}

function arrayText(array: unknown[], room: number, depth: number): string {
  const length = ownField(array, 'length') as number
  const count = length > 3 ? `(${length}) ` : ''
  if (depth >= DEEPEST && length) return `${count}[…]`
  let text = ''
  for (let at = 0; at < length && text.length <= room; at++)
    text += `${at ? ', ' : ''}${fieldText(array, at, room - text.length, depth)}`
  return `${count}[${text}]`
}

function fieldText(object: object, key: PropertyKey, room: number, depth: number): string {
  const descriptor = Object.getOwnPropertyDescriptor(object, key)
  return descriptor?.get ? '(getter)' : textOf(descriptor?.value, room, depth + 1)
}

/** An error is known by its fields, because one from another realm is no instance of `Error`. */
function errorText(object: object): string | undefined {
  const [name, message] = [field(object, 'name'), field(object, 'message')]
  const isError = object instanceof Error || Object.hasOwn(object, 'stack')
  if (!isError || typeof name !== 'string' || typeof message !== 'string') return undefined
  return message ? `${name}: ${message}` : name
}
