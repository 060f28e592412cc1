import * as P from '@pikelet/core'
import { END, hear, probe, throwing } from '../laws/support.js'

const bracket = (a, b) => `(${a} ${b})`
const receivers = () => [P.receiverE(), P.receiverE(), P.receiverE()]
const together = (...sends) => P.batch(() => sends.forEach(([value, to]) => P.sendEvent(value, to)))

test('it folds the events of one step from the left, in argument order', () => {
  const [a, b, c] = receivers()
  const heard = hear(P.mergeWithE(bracket, a, b, c))
  together(['c', c], ['a1', a], ['b', b], ['a2', a])
  expect(heard).toEqual(['(((a1 a2) b) c)'])
})

test('a lone event passes without the function, even if it is undefined', () => {
  const [a, b] = receivers()
  const heard = hear(P.mergeWithE(bracket)(a, b))
  P.sendEvent(undefined, a)
  P.sendEvent('b', b)
  together([undefined, a], ['b', b])
  expect(heard).toStrictEqual([undefined, 'b', '(undefined b)'])
})

test('it waits for the deeper branch of a diamond, and fires in the same step', () => {
  const [source] = receivers()
  const deep = P.changes(
    P.startsWith(
      '',
      P.mapE((text) => text.toUpperCase(), source),
    ),
  )
  const latest = P.startsWith('', P.mergeWithE(bracket, deep, source))
  const heard = hear(P.snapshotE(latest, source))
  P.sendEvent('x', source)
  expect(heard).toEqual(['(X x)'])
})

test('it folds several events of a single stream', () => {
  const [a] = receivers()
  const heard = hear(P.mergeWithE(bracket, a))
  together([1, a], [2, a])
  expect(heard).toEqual(['(1 2)'])
})

test('errors pass, and it ends after the last value once all have ended', () => {
  const [a, b] = receivers()
  const heard = hear(P.mergeWithE(bracket, P.takeE(1, a), P.takeE(1, b)))
  P.sendError('oops', a)
  together([1, a], [2, b])
  expect(heard).toEqual([{ error: 'oops' }, '(1 2)', END])
})

test('what the function throws is an error event, and the total is kept', () => {
  const [a, b, c] = receivers()
  const heard = hear(P.mergeWithE((x, y) => (y === 2 ? throwing('oops')() : x + y), a, b, c))
  together([1, a], [2, b], [4, c])
  P.sendEvent(8, c)
  expect(heard).toEqual([{ error: 'oops' }, 5, 8])
})

test('it is lazy', () => {
  const source = probe()
  const merged = P.mergeWithE(bracket, source.stream, source.stream)
  expect(source.bound).toBe(false)
  hear(merged).stop()
  expect([source.bound, source.binds]).toEqual([false, 1])
})
