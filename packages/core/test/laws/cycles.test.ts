// Law 27: a cycle is refused for just as long as it lasts, and endless feedback is stopped.

import * as P from '@pikelet/core'
import { hear, probe, thrownBy, useReports } from './support.js'

const CYCLE = 'CycleError'

/** A formula is a number, or the name of the cell to copy. */
const kinds = {
  switchMapB: (formula, cells) => P.switchMapB((now) => cells[now] ?? P.constantB(now), formula),
  'switchMapB through mapB': (formula, cells) =>
    P.switchMapB((now) => (cells[now] ? P.mapB(Number, cells[now]) : P.constantB(now)), formula),
  deriveB: (formula, cells) =>
    P.deriveB((get) => (cells[get(formula)] ? get(cells[get(formula)]) : get(formula))),
}

function sheetOf(cellOf, names) {
  const [cells, formulas] = [{}, {}]
  const resolvers = [...names].map((name) => {
    const [cell, resolve] = P.forwardB()
    cells[name] = P.named(name, cell)
    formulas[name] = P.atomB(0)
    return () => resolve(cellOf(formulas[name], cells))
  })
  for (const resolve of resolvers) resolve()
  const write = (changes) =>
    P.batch(() => Object.entries(changes).forEach(([name, to]) => P.setB(to, formulas[name])))
  return { cells, write, read: () => Object.values(cells).map(outcomeOf) }
}

function outcomeOf(behavior) {
  try {
    return P.valueNow(behavior)
  } catch (error) {
    return error.name
  }
}

const labels = (heard) => heard.map((each) => each.error?.name ?? each)

describe.each(Object.keys(kinds))('cells made with %s', (kind) => {
  describe.each(['observed', 'unobserved'])('and %s', (mode) => {
    function make(names) {
      const sheet = sheetOf(kinds[kind], names)
      if (mode === 'observed') Object.values(sheet.cells).forEach(hear)
      return sheet
    }

    test.each([...'ABC'])('a ring of three clears when it is cut at %s', (name) => {
      const { write, read } = make('ABCD')
      for (const change of [{ D: 'A' }, { A: 'B' }, { B: 'C' }, { C: 'A' }]) write(change)
      expect(read()).toEqual([CYCLE, CYCLE, CYCLE, CYCLE])
      write({ [name]: 5 })
      expect(read()).toEqual([5, 5, 5, 5])
      write({ [name]: 6 })
      expect(read()).toEqual([6, 6, 6, 6])
    })

    test('a cell that reads itself fails, again and again', () => {
      const { write, read } = make('A')
      const outcomes = ['A', 1, 'A', 2].flatMap((A) => (write({ A }), read()))
      expect(outcomes).toEqual([CYCLE, 1, CYCLE, 2])
    })

    test('cutting one cycle leaves another', () => {
      const { write, read } = make('ABCD')
      write({ A: 'B', B: 'A', C: 'D', D: 'C' })
      read()
      write({ A: 1 })
      expect(read()).toEqual([1, 1, CYCLE, CYCLE])
      write({ A: 'C' })
      expect(read()).toEqual([CYCLE, CYCLE, CYCLE, CYCLE])
      write({ D: 2 })
      expect(read()).toEqual([2, 2, 2, 2])
    })

    test('the error names the cells on the cycle, and no others', () => {
      const { cells, write } = make('ABC')
      write({ C: 'A', A: 'B' })
      write({ B: 'A' })
      const { message } = thrownBy(() => P.valueNow(cells.C))
      expect(message).toMatch(/\((A -> B -> A|B -> A -> B)\)/)
    })
  })

  test('an observer hears the failure once, and then the value in the step that cuts it', () => {
    const { cells, write } = sheetOf(kinds[kind], 'AB')
    const heard = hear(P.liftB((a, b) => `${a} ${b}`, cells.A, cells.B))
    for (const change of [{ A: 'B' }, { B: 'A' }, { A: 5 }]) write(change)
    expect(labels(heard)).toEqual(['0 0', CYCLE, '5 5'])
  })

  test('turning a link round in one step is no cycle', () => {
    const { cells, write } = sheetOf(kinds[kind], 'AB')
    write({ A: 'B', B: 1 })
    const heard = [hear(cells.A), hear(cells.B)]
    write({ B: 'A', A: 2 })
    write({ A: 'B', B: 3 })
    expect(heard).toEqual([
      [1, 2, 3],
      [1, 2, 3],
    ])
  })
})

test('a cycle does not keep itself awake', () => {
  const source = probe()
  const [closed, close] = P.scope(() => P.startsWith(false, source.stream))
  const a = P.deriveB((get) => get(closed) && get(b))
  const b = P.deriveB((get) => get(closed) && get(a))
  const heard = [hear(a), hear(b)]
  close()
  source.next(true)
  for (const { stop } of heard) stop()
  expect([labels(heard[0]), source.bound]).toEqual([[false, CYCLE], false])
})

test('a switch that is refused by a flat-map clears when that moves on', () => {
  const reports = useReports()
  const [formula, choices] = [P.atomB(0), P.receiverE()]
  const cell = P.switchMapB((now) => (now ? latest : P.constantB(0)), formula)
  const latest = P.startsWith(
    1,
    P.flatMapLatestE((inner) => inner, choices),
  )
  P.sendEvent(cell, choices)
  P.setB(1, formula)
  expect(outcomeOf(cell)).toBe(CYCLE)
  P.sendEvent(P.constantB(7), choices)
  expect([outcomeOf(cell), reports.map(({ name }) => name)]).toEqual([7, [CYCLE]])
})

test('resolving a forward reference that closes a cycle throws, and can be tried again', () => {
  const [a, resolve] = P.forwardB()
  const b = P.switchMapB(() => a, P.atomB(0))
  expect(thrownBy(() => resolve(b)).name).toBe(CYCLE)
  resolve(P.constantB(1))
  expect(P.valueNow(b)).toBe(1)
})

test('a function that is put to sleep as its cycle is cut still reads the outside afresh', () => {
  const isCyclic = P.atomB(true)
  let outside = 'old'
  const sample = P.fromSampleB(
    () => outside,
    () => {},
  )
  const seen = []
  const a = P.deriveB((get) => get(isCyclic) && get(b))
  const b = P.deriveB((get) => get(a) || seen.push(get(sample)))
  P.valueNow(sample)
  hear(a)
  outside = 'new'
  P.setB(false, isCyclic)
  P.valueNow(b)
  expect(seen).toEqual(['new'])
})
