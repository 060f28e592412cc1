// Law 26 for deriveB. Work that grew with the square of the length would not finish.

import * as P from '@pikelet/core'
import { hear, repeat } from './support.js'

jest.mock('@pikelet/core', () => jest.requireActual('./bundled.js').loadBundledCore())

const MANY = 100_000

let runs
beforeEach(() => (runs = 0))

/** Checks the runs of functions since the last check. Where all are new, each may be repeated once. */
function expectRuns(least, most = least) {
  expect(runs).toBeGreaterThanOrEqual(least)
  expect(runs).toBeLessThanOrEqual(most)
  runs = 0
}

const derived = (input) => P.deriveB((get) => (runs++, get(input) + 1))
const mapped = (input) => P.mapB((n) => (runs++, n + 1), input)

describe.each([
  ['deriveB', derived],
  ['deriveB and mapB in turn', (input, at) => (at % 2 ? derived : mapped)(input)],
])('a chain of 100,000 %s', (_, link) => {
  test('is read asleep, woken, changed and put to sleep', () => {
    const atom = P.atomB(0)
    const chain = repeat(MANY, link, atom)
    expect(P.valueNow(chain)).toBe(MANY)
    expectRuns(MANY, 2 * MANY)
    P.setB(1, atom)
    expect(P.valueNow(chain)).toBe(MANY + 1)
    expectRuns(MANY)
    const heard = hear(chain)
    expectRuns(0)
    P.setB(2, atom)
    heard.stop()
    P.setB(3, atom)
    expectRuns(MANY)
    expect(heard).toEqual([MANY + 1, MANY + 2])
  })

  test('is woken before it has ever run', () => {
    const atom = P.atomB(0)
    const heard = hear(repeat(MANY, link, atom))
    expectRuns(MANY, 2 * MANY)
    P.setB(1, atom)
    expectRuns(MANY)
    expect(heard).toEqual([MANY, MANY + 1])
  })

  test('is built and observed one link at a time', () => {
    const atom = P.atomB(0)
    let total = 0
    const observed = (input, at) => {
      const next = link(input, at)
      P.onValue((n) => (total += n - at), next)
      return next
    }
    const [, stop] = P.scope(() => repeat(MANY, observed, atom))
    P.setB(1, atom)
    stop()
    expectRuns(2 * MANY)
    expect(total).toBe(3 * MANY)
  })

  test('is built and read one link at a time', () => {
    const read = (input, at) => {
      const next = link(input, at)
      P.valueNow(next)
      return next
    }
    expect(P.valueNow(repeat(MANY, read, P.atomB(0)))).toBe(MANY)
    expectRuns(MANY)
  })

  test('is first read in a step, and fails and recovers', () => {
    const [atom, isOn] = [P.atomB(0), P.atomB(false)]
    const chain = repeat(MANY, link, P.mapB(JSON.parse, atom))
    const heard = hear(P.deriveB((get) => get(isOn) && get(chain)))
    P.setB(true, isOn)
    P.setB('{', atom)
    P.setB(1, atom)
    expect(heard.map((each) => each.error?.name ?? each)).toEqual([
      false,
      MANY,
      'SyntaxError',
      MANY + 1,
    ])
  })
})

test('a chain whose links all read one atom first', () => {
  const step = P.atomB(1)
  const link = (input) => P.deriveB((get) => (runs++, get(step) + get(input)))
  const chain = repeat(MANY, link, P.constantB(0))
  const heard = hear(chain)
  expectRuns(MANY, 2 * MANY)
  P.setB(2, step)
  expectRuns(MANY)
  heard.stop()
  P.setB(3, step)
  expect([heard, P.valueNow(chain)]).toEqual([[MANY, 2 * MANY], 3 * MANY])
  expectRuns(MANY, 2 * MANY)
})

test.each(['first', 'last'])('observed cells join into a chain in one step, %s first', (order) => {
  const isJoined = P.atomB(false)
  const cells = [P.constantB(0)]
  for (let at = 0; at < MANY; at++)
    cells.push(P.deriveB((get) => (runs++, get(isJoined) ? get(cells[at]) + 1 : 0)))
  for (const cell of order === 'first' ? cells : [...cells].reverse()) P.onValue(() => {}, cell)
  expectRuns(MANY)
  P.setB(true, isJoined)
  expectRuns(MANY, 2 * MANY)
  expect(P.valueNow(cells[MANY])).toBe(MANY)
})

test('a function that catches everything cannot spoil a long chain', () => {
  const link = (input) =>
    P.deriveB((get) => {
      try {
        return get(input) + 1
      } catch {
        return NaN
      }
    })
  expect(hear(repeat(1000, link, P.atomB(0)))).toEqual([1000])
  expect(P.valueNow(repeat(1000, link, P.atomB(0)))).toBe(1000)
})

test('what an abandoned run made is cleaned up', () => {
  let open = 0
  const link = (input) =>
    P.deriveB((get) => {
      open++
      P.onCleanup(() => open--)
      return get(input) + 1
    })
  const heard = hear(repeat(1000, link, P.atomB(0)))
  expect([heard, open]).toEqual([[1000], 1000])
  heard.stop()
  expect(open).toBe(0)
})

test('a ring of 100,000 fails, and clears when it is cut', () => {
  const isClosed = P.atomB(false)
  const last = repeat(
    MANY,
    derived,
    P.deriveB((get) => (get(isClosed) ? get(last) : 0)),
  )
  const heard = hear(last)
  P.setB(true, isClosed)
  P.setB(false, isClosed)
  expect(heard.map((each) => each.error?.name ?? each)).toEqual([MANY, 'CycleError', MANY])
})

test('one function reads 100,000 inputs, in either order', () => {
  const atoms = Array.from({ length: MANY }, () => P.atomB(1))
  const order = P.atomB(atoms)
  const heard = hear(P.deriveB((get) => get(order).reduce((sum, atom) => sum + get(atom), 0)))
  P.setB([...atoms].reverse(), order)
  P.setB(2, atoms[7])
  expect(heard).toEqual([MANY, MANY + 1])
})
