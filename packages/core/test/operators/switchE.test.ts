// switchE of a Behavior of streams.

import * as P from '@pikelet/core'
import { END, hear, probe, throwing, useClock } from '../laws/support.js'

test('it hears the present stream from the moment that it wakes, and only while awake', () => {
  const [a, b] = [probe(), probe()]
  const held = P.atomB(a.stream)
  const switched = P.switchE(held)
  expect(a.bound).toBe(false)
  const first = hear(switched)
  a.next(1)
  first.stop()
  P.setB(b.stream, held)
  const second = hear(switched)
  b.next(2)
  expect([first, second, a.bound, a.binds]).toEqual([[1], [2], false, 1])
})

test.each(['before', 'after'])('it drops events sent %s a switch in the same step', (order) => {
  const [a, b] = [P.receiverE(), P.receiverE()]
  const held = P.atomB(a)
  const heard = hear(P.switchE(held))
  const send = (n) => [P.sendEvent(`a${n}`, a), P.sendEvent(`b${n}`, b)]
  const writes = [() => send(2), () => P.setB(b, held)]
  send(1)
  P.batch(() => (order === 'before' ? writes : writes.reverse()).forEach((write) => write()))
  send(3)
  expect(heard).toEqual(['a1', 'b3'])
})

test('an event that switches its own stream away is dropped, however deep the Behavior', () => {
  const [a, b] = [P.receiverE(), P.receiverE()]
  const latest = P.startsWith(0, P.mapE(Number, P.mapE(Number, a)))
  const heard = hear(P.switchE(P.deriveB((get) => (get(latest) < 2 ? a : b))))
  P.sendEvent(1, a)
  P.sendEvent(2, a)
  P.sendEvent(3, b)
  expect(heard).toEqual([1, 3])
})

test('woken in a step, it hears from the next step on', () => {
  const events = P.receiverE()
  const heard = hear(P.flatMapE(() => P.switchE(P.constantB(events)), P.onceE(events)))
  P.sendEvent(1, events)
  P.sendEvent(2, events)
  expect(heard).toEqual([2])
})

test('it passes errors on, and outlives a stream that ends', () => {
  const clock = useClock()
  const held = P.atomB(P.fromArrayE([1, 2]))
  const heard = hear(P.switchE(held))
  clock.advance(0)
  P.setB(P.errorE('oops'), held)
  P.setB(P.oneE(3), held)
  expect(heard).toEqual([1, 2, { error: 'oops' }, 3])
  expect(heard).not.toContain(END)
})

test('what the old and the new stream share stays awake', () => {
  const [source, factor] = [probe(), P.atomB(1)]
  const heard = hear(P.switchE(P.mapB((by) => P.mapE((n) => n * by, source.stream), factor)))
  source.next(1)
  P.setB(10, factor)
  source.next(2)
  expect([heard, source.binds]).toEqual([[1, 20], 1])
})

test('while the Behavior is failed it gives the error and follows nothing', () => {
  const clock = useClock()
  const [source, isGood] = [probe(), P.atomB(false)]
  const heard = hear(P.switchE(P.mapB((is) => (is ? source.stream : throwing('oops')()), isGood)))
  clock.advance(0)
  P.setB(true, isGood)
  source.next(1)
  P.setB(false, isGood)
  expect([heard, source.bound]).toEqual([[{ error: 'oops' }, 1, { error: 'oops' }], false])
})

test('it waits for a forward reference', () => {
  const [[later, resolve], events] = [P.forwardB(), P.receiverE()]
  const heard = hear(P.switchE(later))
  resolve(P.constantB(events))
  P.sendEvent(1, events)
  expect(heard).toEqual([1])
})

test('a value that is no stream is an error that says so', () => {
  const message = 'switchE expected its Behavior to hold an EventStream'
  expect(() => P.switchE(P.atomB(1))).toThrow(message)
  const held = P.atomB(P.zeroE())
  const heard = hear(P.switchE(held))
  P.setB(1, held)
  expect(heard.map(({ error }) => error.message)).toEqual([expect.stringContaining(message)])
})
