// What formulas can do with values.

/** An empty cell is `''`. */
export type Value = number | string

export function toNumber(value: Value) {
  if (typeof value === 'string' && value !== '') throw new TypeError(`“${value}” is not a number.`)
  return Number(value)
}

function divide(a: number, b: number) {
  if (b === 0) throw new RangeError('It divides by zero.')
  return a / b
}

const numeric = (f: (a: number, b: number) => number | boolean) => (a: Value, b: Value) =>
  Number(f(toNumber(a), toNumber(b)))

const isSame = (a: Value, b: Value) => a === b || (!a && !b)

/** The operators, from the loosest to the tightest. A comparison gives 1 or 0. */
export const operators: Record<string, (a: Value, b: Value) => number>[] = [
  {
    '=': (a, b) => Number(isSame(a, b)),
    '<>': (a, b) => Number(!isSame(a, b)),
    '<': numeric((a, b) => a < b),
    '>': numeric((a, b) => a > b),
    '<=': numeric((a, b) => a <= b),
    '>=': numeric((a, b) => a >= b),
  },
  { '+': numeric((a, b) => a + b), '-': numeric((a, b) => a - b) },
  { '*': numeric((a, b) => a * b), '/': numeric(divide) },
  { '^': numeric((a, b) => a ** b) },
]

const sum = (all: number[]) => all.reduce((a, b) => a + b, 0)

/** Functions of any number of values and ranges. They skip text and empty cells. */
export const aggregates: Record<string, (all: number[]) => number> = {
  SUM: sum,
  PRODUCT: (all) => all.reduce((a, b) => a * b, 1),
  AVERAGE: (all) => divide(sum(all), all.length),
  COUNT: (all) => all.length,
  MIN: (all) => (all.length > 0 ? Math.min(...all) : 0),
  MAX: (all) => (all.length > 0 ? Math.max(...all) : 0),
}

/** Functions of one number. */
export const scalars: Record<string, (n: number) => number> = {
  ABS: (n) => Math.abs(n),
  ROUND: (n) => Math.sign(n) * Math.round(Math.abs(n)),
  SQRT: (n) => Math.sqrt(n),
}
