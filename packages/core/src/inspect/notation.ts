import { isPlainObject } from '../../../internal/src/isPlainObject.js'
import { originOf } from '../define/record.js'
import type { Observable } from '../define/types.js'
import { isObservable } from './isObservable.js'
import { nameOf } from './named.js'

/**
 * The text is cut off here. A shared input is written out at each use, so even a small graph could
 * give a huge text.
 */
export const MAX_LENGTH = 2000

/** Either finished text, or a value that has yet to be turned into text. */
type Piece = string | [value: unknown]

const list = (open: string, items: Piece[][], close: string): Piece[] => [
  open,
  ...items.flatMap((item, index) => (index ? [', ', ...item] : item)),
  close,
]

const each = (values: readonly unknown[]): Piece[][] =>
  values.slice(0, MAX_LENGTH).map((value) => [[value]])

export function callOf(observable: Observable<unknown>): Piece[] {
  const [operator, ...args] = originOf(observable)
  return list(`${operator}(`, each(args), ')')
}

function piecesOf(value: unknown, deep: boolean): Piece[] {
  if (isObservable(value)) {
    const name = nameOf(value)
    return !deep ? ['_'] : name === undefined ? callOf(value) : [name]
  }
  if (Array.isArray(value)) return list('[', each(value), ']')
  if (isPlainObject(value)) {
    const fields = Object.entries(value).map(([key, field]): Piece[] => [`${key}: `, [field]])
    return fields.length ? list('{ ', fields.slice(0, MAX_LENGTH), ' }') : ['{}']
  }
  if (typeof value === 'string') return [JSON.stringify(value)]
  if (typeof value === 'function') return [value.name || 'function']
  if (typeof value === 'object' && value) return [value.constructor?.name || 'object']
  return [String(value)]
}

export function write(pieces: Piece[], deep: boolean, longest: number): string {
  const toWrite = pieces.reverse()
  let text = ''
  while (toWrite.length && text.length <= longest) {
    const piece = toWrite.pop()!
    if (typeof piece === 'string') text += piece
    else toWrite.push(...piecesOf(piece[0], deep).reverse())
  }
  return text.length > longest ? `${text.slice(0, longest)}…` : text
}
