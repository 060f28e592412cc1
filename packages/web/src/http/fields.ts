import { wrongArgument } from '@pikelet/core/extend'
import { isOrdinaryObject } from '../../../internal/src/isOrdinaryObject.js'
import { classOf } from '../settings.js'

function fieldText(operator: string, name: string, value: unknown): string {
  if (['string', 'number', 'boolean', 'bigint'].includes(typeof value)) return String(value)
  const date = classOf(value) === 'Date' && (value as Date).toJSON()
  if (date) return date
  const expected = `the field "${name}" to hold text, numbers, booleans or valid dates`
  throw wrongArgument(operator, expected, value, "request: 'post' can send anything that JSON can")
}

/** Fields as a query or a form. */
export function toForm(operator: string, fields: object = {}): string {
  if (!isOrdinaryObject(fields))
    throw wrongArgument(operator, 'fields to be a plain object', fields)
  const form = new URLSearchParams()
  for (const [name, values] of Object.entries(fields)) {
    for (const value of [values].flat()) {
      if (value !== null && value !== undefined) form.append(name, fieldText(operator, name, value))
    }
  }
  // Only form parsers read `+` as a space. All parsers read `%20`.
  return form.toString().replaceAll('+', '%20')
}

/** Adds to a URL's query, leaving what is there as written. A fragment is never sent. */
export function withQuery(url: string, query: string): string {
  if (query === '') return url
  const address = url.replace(/#.*/s, '')
  if (!address.includes('?')) return `${address}?${query}`
  const isOpenEnded = address.endsWith('&') || address.indexOf('?') === address.length - 1
  return isOpenEnded ? address + query : `${address}&${query}`
}
