// whenB, matchB and matchOnB.

import * as P from '@pikelet/core'
import { hear, probe, thrownBy, throwing } from '../laws/support.js'

const some = (n) => ({ _tag: 'Some', kind: 'some', n })
const none = { _tag: 'None', kind: 'none' }

describe.each([
  ['whenB', null, (yes, no, source) => P.whenB(yes, no, source)],
  ['matchB', none, (Some, None, source) => P.matchB({ Some, None }, source)],
  ['matchOnB', none, (some, _, source) => P.matchOnB('kind', { some, _ }, source)],
])('%s', (_, absent, branch) => {
  test('builds a branch once each time that it is entered, and closes it when it is left', () => {
    const atom = P.atomB(absent)
    const log = []
    const logging = (name) => () => {
      log.push(`+${name}`)
      P.onCleanup(() => log.push(`-${name}`))
    }
    const [, stop] = P.scope(() => branch(logging('yes'), logging('no'), atom))
    for (const value of [some(1), some(2), absent, some(3)]) P.setB(value, atom)
    stop()
    expect(log.join(' ')).toBe('+no -no +yes -yes +no -no +yes -yes')
  })

  test('gives the branch a Behavior that changes in the same step as the source', () => {
    const atom = P.atomB(some(1))
    const pair = (narrowed) => P.liftB((a, b) => `${a.n} ${b.n}`, narrowed, atom)
    const heard = hear(P.switchB(branch(pair, () => P.constantB('none'), atom)))
    for (const value of [some(2), absent, some(3)]) P.setB(value, atom)
    expect(heard).toEqual(['1 1', '2 2', 'none', '3 3'])
  })

  test('runs nothing of a branch in the step that leaves it', () => {
    const atom = P.atomB(some(1))
    const seen = []
    const watching = () =>
      P.onValue(
        () => {},
        P.mapB((value) => seen.push(value), atom),
      )
    branch(watching, () => {}, atom)
    P.setB(absent, atom)
    expect(seen).toEqual([some(1)])
  })

  test.each(['observed', 'read'])('never shows another branch, even %s from outside', (how) => {
    const atom = P.atomB(some(1))
    const narrowed = P.valueNow(
      branch(
        (given) => given,
        () => {},
        atom,
      ),
    )
    const heard = how === 'observed' ? hear(narrowed) : []
    P.setB(absent, atom)
    expect([...heard, P.valueNow(narrowed)]).toEqual([...heard.map(() => some(1)), some(1)])
  })

  test('wakes nothing of a hidden branch', () => {
    const [atom, source] = [P.atomB(absent), probe()]
    branch(
      () => P.startsWith(0, source.stream),
      () => {},
      atom,
    )
    const bound = [absent, some(1), absent].map((value) => (P.setB(value, atom), source.bound))
    expect(bound).toEqual([false, true, false])
  })

  test('is failed while a branch has thrown, or while its source is', () => {
    const atom = P.atomB(some(1))
    const source = P.mapB((value) => (value === 'bad' ? throwing('source')() : value), atom)
    const heard = hear(branch(throwing('branch'), () => 'no', source))
    for (const value of [absent, 'bad', absent]) P.setB(value, atom)
    expect(heard).toEqual([{ error: 'branch' }, 'no', { error: 'source' }, 'no'])
  })

  test('never shows a failure of the source as a value of the branch', () => {
    const atom = P.atomB(some(1))
    const source = P.mapB((value) => (value === 'bad' ? throwing('source')() : value), atom)
    const heard = hear(
      P.valueNow(
        branch(
          (given) => given,
          () => {},
          source,
        ),
      ),
    )
    P.setB('bad', atom)
    expect(heard.filter((each) => !('error' in each))).toEqual([some(1)])
  })
})

test('whenB takes only null, undefined and false as absent', () => {
  const isPresent = (value) =>
    P.valueNow(
      P.whenB(
        () => true,
        () => false,
        P.constantB(value),
      ),
    )
  expect([null, undefined, false].some(isPresent)).toBe(false)
  expect([0, '', NaN, true, []].every(isPresent)).toBe(true)
})

test('whenB stays in its branch from one absent value to another', () => {
  const atom = P.atomB(null)
  const heard = hear(
    P.whenB(
      () => 'yes',
      () => ({}),
      atom,
    ),
  )
  for (const value of [undefined, false]) P.setB(value, atom)
  expect(heard).toHaveLength(1)
})

test('two tags with one function are two branches, while all that _ takes are one', () => {
  const atom = P.atomB({ _tag: 'A' })
  const build = (member) => P.valueNow(member)._tag
  const heard = hear(P.matchB({ A: build, B: build, _: build }, atom))
  for (const _tag of 'BCDA') P.setB({ _tag }, atom)
  expect(heard).toEqual([...'ABCA'])
})

test('matchOnB tells members apart by a boolean, a number or a symbol', () => {
  const symbol = Symbol('tag')
  const cases = { true: () => 'true', 404: () => 'number', [symbol]: () => 'symbol' }
  const match = (ok) => P.valueNow(P.matchOnB('ok', cases, P.constantB({ ok })))
  expect([true, 404, symbol].map(match)).toEqual(['true', 'number', 'symbol'])
})

test.each(['Other', 'toString', '__proto__'])('the tag %s has no case, and says so', (_tag) => {
  const matched = P.matchB({ A: () => 1 }, P.constantB({ _tag }))
  const error = thrownBy(() => P.valueNow(matched))
  expect(String(error)).toMatch(new RegExp(`^RangeError: matchB has no case for .*${_tag}`))
})

test('a wrong case fails at the call, and a value that is no object fails the result', () => {
  expect(() => P.matchB({ A: 1 }, P.atomB(none))).toThrow('a function for the case A')
  const matched = P.matchB({ _: () => 1 }, P.atomB(null))
  expect(() => P.valueNow(matched)).toThrow('matchB expected an object with the field _tag')
})
