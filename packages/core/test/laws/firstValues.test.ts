// Law 11: a first value that is still waiting takes its own step, ahead of a send that could reach it.

import * as P from '@pikelet/core'
import { END, hear, probe, useClock } from './support.js'

const pairedWith = (behavior, stream) => P.snapshotWithE((x, y) => [x, y], behavior, stream)

describe('valuesE shows the old state with its first value, and the new with the change', () => {
  test.each([
    ['setB', (atom) => P.setB(1, atom)],
    ['modifyB', (atom) => P.modifyB((n) => n + 1, atom)],
    ['a batch', (atom) => P.batch(() => [P.setB(5, atom), P.setB(1, atom)])],
    ['an observer', (atom) => P.onValue((n) => P.setB(n, atom), P.constantB(1))],
  ])('after a write by %s', (_, write) => {
    const clock = useClock()
    const atom = P.atomB(0)
    const heard = hear(pairedWith(atom, P.valuesE(atom)))
    write(atom)
    clock.advance(0)
    expect(heard).toEqual([
      [0, 0],
      [1, 1],
    ])
  })

  test.each([
    ['mapB', (atom) => P.mapB(Number, atom)],
    ['deriveB', (atom) => P.deriveB((get) => get(atom))],
    ['switchMapB', (atom) => P.switchMapB(P.constantB, atom)],
    ['state', (atom) => P.startsWith(0, P.changes(atom))],
  ])('through %s', (_, derive) => {
    const atom = P.atomB(0)
    const heard = hear(pairedWith(atom, P.valuesE(derive(atom))))
    P.setB(1, atom)
    expect(heard).toEqual([
      [0, 0],
      [1, 1],
    ])
  })

  test('when it wakes in a step that has already sent', () => {
    const [atom, start] = [P.atomB(0), P.receiverE()]
    let heard
    P.onValue(() => {
      P.setB(1, atom)
      heard = hear(pairedWith(atom, P.valuesE(atom)))
    }, start)
    P.sendEvent(0, start)
    expect(heard).toEqual([
      [0, 0],
      [1, 1],
    ])
  })

  test('each time that it wakes', () => {
    const atom = P.atomB(0)
    const pairs = pairedWith(atom, P.valuesE(atom))
    hear(pairs).stop()
    P.setB(1, atom)
    const heard = hear(pairs)
    P.setB(2, atom)
    expect(heard).toEqual([
      [1, 1],
      [2, 2],
    ])
  })
})

test('state over valuesE shows the first value before the change', () => {
  const atom = P.atomB(1)
  const heard = hear(P.scanB(0, (sum, n) => sum + n, P.valuesE(atom)))
  P.setB(2, atom)
  expect(heard).toEqual([0, 1, 3])
})

test('the first values of two streams both come before the write', () => {
  const atom = P.atomB(0)
  const heard = hear(pairedWith(atom, P.mergeE(P.valuesE(atom), P.valuesE(atom))))
  P.setB(1, atom)
  expect(heard).toEqual([
    [0, 0],
    [0, 0],
    [1, 1],
    [1, 1],
  ])
})

test('prependE fires ahead of a value, an error or the end of its source', () => {
  const heard = [(s) => s.next(1), (s) => s.error('oops'), (s) => s.end()].map((send) => {
    const source = probe()
    const count = P.scanB(0, (n) => n + 1, P.materializeE(source.stream))
    const events = hear(pairedWith(count, P.prependE('first', source.stream)))
    send(source)
    return events
  })
  expect(heard).toEqual([
    [
      ['first', 0],
      [1, 1],
    ],
    [['first', 0], { error: 'oops' }],
    [['first', 0], END],
  ])
})

test('nested first values come outermost first, one a step', () => {
  const source = P.receiverE()
  const stream = P.prependE('a', P.prependE('b', P.prependE('c', source)))
  const heard = hear(P.scanB('', (text, letter) => text + letter, stream))
  P.sendEvent('d', source)
  expect(heard).toEqual(['', 'a', 'ab', 'abc', 'abcd'])
})

test('a first value comes ahead of a ready value of its source', () => {
  const clock = useClock()
  const ready = P.fromArrayE([1, 2])
  const [latest, close] = P.scope(() => P.startsWith(0, ready))
  const heard = hear(pairedWith(latest, P.prependE(0, ready)))
  clock.advance(0)
  close()
  expect(heard).toEqual([[0, 0], [1, 1], [2, 2], END])
})

test.each([
  ['fromArrayE', () => P.fromArrayE([1])],
  ['a binder', () => P.fromBinderE(({ next }) => void next(1))],
  ['another valuesE', () => P.valuesE(P.atomB(1))],
  ['prependE', () => P.prependE(1, P.zeroE())],
])('valuesE of state comes ahead of what %s has ready for that state', (_, ready) => {
  const clock = useClock()
  const state = P.startsWith(0, ready())
  const heard = hear(pairedWith(state, P.valuesE(state)))
  clock.advance(0)
  expect(heard).toEqual([
    [0, 0],
    [1, 1],
  ])
})

test('a send that cannot reach it leaves a first value to its microtask', async () => {
  const [atom, other] = [P.atomB(0), P.atomB(0)]
  const heard = hear(pairedWith(other, P.valuesE(atom)))
  P.setB(1, other)
  expect(heard).toEqual([])
  await Promise.resolve()
  expect(heard).toEqual([[0, 1]])
})

test('a write made on hearing the first value comes after the write that brought it on', () => {
  const atom = P.atomB(0)
  const heard = []
  P.onValue((n) => heard.push(n) === 1 && P.setB(2, atom), P.valuesE(atom))
  P.setB(1, atom)
  expect(heard).toEqual([0, 1, 2])
})
