import { isObservable } from '@pikelet/core'
import { wrongArgument } from '@pikelet/core/extend'
import { isOrdinaryObject } from '../../../internal/src/isOrdinaryObject.js'
import { reasonOf } from '../error.js'
import { classOf } from '../settings.js'

/** Whether an object keeps its content where `JSON.stringify` does not look. */
function isOpaque(value: object): boolean {
  const kind = classOf(value)
  if (/^(Array|String|Number|Boolean)$/.test(kind)) return false
  if (/^(Blob|File|Map|Set|Error)$/.test(kind)) return true
  const prototype = Object.getPrototypeOf(value) as object | null
  const isPlain = kind === 'Object' && !(prototype && Object.getPrototypeOf(prototype))
  return !isPlain && Object.keys(value).length === 0
}

/** Names a value that JSON would turn into `{}` or `null`, or leave out, with no warning. */
function lossOf(original: unknown, value: unknown): string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value)
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`
  if (value === null) return classOf(original) === 'Date' ? 'an invalid Date' : undefined
  if (typeof value !== 'object') return undefined
  if (isObservable(value)) return 'an observable'
  return isOpaque(value) ? `an instance of ${value.constructor?.name || classOf(value)}` : undefined
}

function refuseLoss(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const loss = lossOf(this[key], value)
  if (!loss) return value
  const advice = /Blob|File/.test(loss) ? 'Send a FormData as the body' : 'Convert it first'
  throw new TypeError(`"${key || 'fields'}" is ${loss}, which JSON cannot hold. ${advice}`)
}

/** Fields as JSON. Throws a `TypeError` rather than lose a value. */
export function toJson(operator: string, fields: object = {}): string {
  if (!isOrdinaryObject(fields) && !Array.isArray(fields)) {
    throw wrongArgument(operator, 'fields to be a plain object or an array', fields)
  }
  try {
    return JSON.stringify(fields, refuseLoss)
  } catch (cause) {
    throw new TypeError(`${operator} cannot send fields as JSON: ${reasonOf(cause)}`, { cause })
  }
}
