import { isObservable } from '@pikelet/core'
import { isPlainObject } from '../../internal/src/isPlainObject.js'

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isPlainObject(value) && !isObservable(value)

/** What a piece of plain data is made of, beginning with its kind. Other values have no parts. */
function partsOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return [Array, ...(value as unknown[])]
  if (value instanceof Map) return [Map, ...value]
  if (value instanceof Set) return [Set, ...value]
  if (value instanceof Date) return [Date, value.getTime()]
  if (!isRecord(value)) return undefined
  return [
    Object,
    ...Object.keys(value)
      .sort()
      .flatMap((key) => [key, value[key]]),
  ]
}

/** Compares plain objects, arrays, maps, sets and dates by content, and all else by identity. */
export function equal(a: unknown, b: unknown): boolean {
  const pending = [[a, b]]
  const met = new Map<unknown, Set<unknown>>()
  for (const [left, right] of pending) {
    if (Object.is(left, right) || met.get(left)?.has(right)) continue
    met.set(left, (met.get(left) ?? new Set()).add(right))
    const [these, those] = [partsOf(left), partsOf(right)]
    if (!these || these.length !== those?.length) return false
    these.forEach((part, at) => pending.push([part, those[at]]))
  }
  return true
}
