// Random spreadsheets, as plain data: Behaviors that choose what to read, and so form cycles.
//
// Every source starts at 0 and every function keeps zeros at 0. On a 0, a cell reads only earlier
// cells. So there is no cycle until the script writes something, and each forwardB can be resolved.

import fc from 'fast-check'
import { does, weighted } from '../support.js'

/** The first cells. The last of them is read on demand, and shows whether it is awake. */
export const SOURCES = ['atomB', 'atomB', 'atomB', 'fromSampleB']
export const SAMPLED = 3

/** The function of a cell: a small sum, so that repeats are common, which may throw. */
export function compute({ id, k, throws }, values) {
  const sum = values.reduce((total, value, at) => total + (1 + ((k + at) % 3)) * value, 0)
  if (throws && sum % 4 === 3) throw `failed ${id}`
  return sum % 5
}

/** The function of a `deriveB`. Its first input chooses the others, and it may catch their errors. */
export function formula(cell, get) {
  const first = get(cell.x)
  const others = cell.branches[first % 3].map(({ to, catches }) => {
    try {
      return get(to)
    } catch (error) {
      if (catches) return cell.k
      throw error
    }
  })
  return compute(cell, [first, ...others])
}

/**
 * Turns each reference of a program into the number of a cell. State reads only the layers before
 * its own, as a cycle through state would be feedback.
 */
export function cellsOf({ layers }) {
  const cells = SOURCES.map((op, id) => ({ op, id }))
  for (const layer of layers) {
    const [start, end] = [cells.length, cells.length + layer.length]
    for (const spec of layer) {
      const id = cells.length
      const before = (limit, reference) => limit - 1 - (reference % limit)
      const link = (branch, reference) => before(branch ? end : id, reference)
      const isState = ['scanB', 'snapshotE'].includes(spec.op)
      const isDynamic = ['deriveB', 'switchMapB'].includes(spec.op)
      cells.push({
        ...spec,
        id,
        x: isDynamic && spec.x % 3 ? spec.y % SOURCES.length : before(isState ? start : id, spec.x),
        y: before(id, spec.y),
        choices: spec.choices?.map((to, branch) => link(branch, to)),
        branches: spec.branches?.map((reads, branch) =>
          reads.map((read) => ({ ...read, to: link(branch, read.to) })),
        ),
      })
    }
  }
  return cells
}

const reference = fc.oneof(fc.nat(2), fc.nat(12))
const value = fc.nat(4)
const sometimes = fc.nat(5).map((n) => n === 5)
const three = (arbitrary) => fc.tuple(arbitrary, arbitrary, arbitrary)
const common = { x: reference, y: reference, k: value, throws: sometimes }
const reads = fc.array(fc.record({ to: reference, catches: sometimes }), { maxLength: 3 })

const cell = weighted(
  [4, { op: fc.constantFrom('mapB', 'mapB', 'liftB', 'liftB', 'catchB'), ...common }],
  [1, { op: fc.constantFrom('scanB', 'snapshotE'), ...common }],
  [
    3,
    {
      op: does('switchMapB'),
      ...common,
      choices: three(reference),
      /** What its function makes of the chosen cell. */
      inner: fc.constantFrom('nothing', 'nothing', 'mapB', 'deriveB'),
      /** It is made in the scope that the action `close` closes. */
      isScoped: fc.boolean(),
    },
  ],
  [5, { op: does('deriveB'), ...common, branches: three(reads) }],
)

const set = { does: does('set'), to: fc.nat(SAMPLED - 1), value }
const send = { does: does('send'), value }
const writes = fc.array(weighted([4, set], [1, send]), { minLength: 2, maxLength: 4 })

const action = weighted(
  [10, set],
  [2, { does: does('set'), to: fc.constant(SAMPLED), value }],
  [2, send],
  [4, { does: does('batch'), writes, peek: fc.option(reference, { freq: 2 }) }],
  [4, { does: does('observe'), what: reference }],
  [3, { does: does('stop'), which: fc.nat(9) }],
  [4, { does: does('read'), what: reference }],
  [1, { does: does('close') }],
  [2, { does: fc.constantFrom('valuesE', 'valuesE', 'prependE'), what: reference, y: reference }],
  [1, { does: does('microtask') }],
)

export const programs = fc.record({
  layers: fc.array(fc.array(cell, { minLength: 1, maxLength: 6 }), { minLength: 1, maxLength: 2 }),
  script: fc.array(action, { minLength: 1, maxLength: 30, size: 'max' }),
})
