import { isPlainObject } from '../../../internal/src/isPlainObject.js'
import { originOf } from '../define/record.js'
import type { Observable } from '../define/types.js'
import { isObservable } from './isObservable.js'
import { nameOf } from './named.js'

/** A shared input is written out at each use, so the text of a small graph could be vast. */
export const LONGEST = 2000

/** Text as it stands, or a value that is still to be written. */
type Piece = string | [value: unknown]

const list = (open: string, items: Piece[][], close: string): Piece[] => [
  open,
  ...items.flatMap((item, index) => (index ? [', ', ...item] : item)),
  close,
]

const each = (values: readonly unknown[]): Piece[][] =>
  values.slice(0, LONGEST).map((value) => [[value]])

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
    return fields.length ? list('{ ', fields.slice(0, LONGEST), ' }') : ['{}']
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
