import { atomB, attemptB, deriveB, mapB, named, type Atom, type Behavior } from 'pikelet'
import { parse } from './formula.js'
import type { Value } from './functions.js'
import { range } from './names.js'

/** What a cell shows. A failed one has a `reason`. */
export interface Result {
  readonly text: string
  readonly kind: 'number' | 'text' | 'error'
  readonly reason?: string
}

export interface Cell {
  readonly source: Atom<string>
  readonly value: Behavior<Value>
  readonly result: Behavior<Result>
}

export type Sheet = (name: string) => Cell

const ofValue = (value: Value): Result =>
  typeof value === 'number'
    ? { kind: 'number', text: String(Number(value.toPrecision(12))) }
    : { kind: 'text', text: value }

function ofError(error: unknown): Result {
  const { name, message } = error instanceof Error ? error : new Error(String(error))
  if (name === 'CycleError') {
    return { kind: 'error', text: '#CYCLE', reason: 'It needs a cell that depends on itself.' }
  }
  return { kind: 'error', text: name === 'SyntaxError' ? '#FORMULA' : '#VALUE', reason: message }
}

/** Gives a function from a name to its cell. */
export function createSheet(contents: Readonly<Record<string, string>>): Sheet {
  const cells = new Map(range('A0', 'Z99').map((name) => [name, createCell(name)]))

  function createCell(name: string): Cell {
    // The names are for the inspector.
    const source = named(`${name} as typed`, atomB(contents[name] ?? ''))
    const formula = mapB(parse, source)
    // A bad formula or a cycle fails this Behavior and those that read it, until it is mended.
    const computed = deriveB((get) => get(formula)((other) => get(cellAt(other).value)))
    const value = named(name, computed)
    const outcome = attemptB(value)
    const result = mapB(
      (it) => (it._tag === 'Right' ? ofValue(it.right) : ofError(it.left)),
      outcome,
    )
    return { source, value, result }
  }

  function cellAt(name: string): Cell {
    const cell = cells.get(name)
    if (!cell) throw new RangeError(`There is no cell ${name}.`)
    return cell
  }

  return cellAt
}
