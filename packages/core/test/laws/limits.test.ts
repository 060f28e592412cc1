import * as P from '@pikelet/core'
import { pipe } from '@pikelet/core'
import { END, hear, probe, repeat, thrownBy, useClock, useReports } from './support.js'

jest.mock('@pikelet/core', () => jest.requireActual('./bundled.js').loadBundledCore())

const MANY = 100_000
const plusOne = (n) => n + 1

jest.setTimeout(60_000)

test.each([
  ['mapE', (s) => P.mapE(plusOne, s), MANY],
  ['mergeE', (s) => P.mergeE(s, P.zeroE()), 0],
  ['flatMapLatestE', (s) => P.flatMapLatestE(plusOne, s), MANY],
  ['concatE', (s) => P.concatE(s, P.zeroE()), 0],
])('law 26: a chain of 100,000 %s wakes, fires, fails and sleeps', (_, link, expected) => {
  const source = probe()
  const heard = hear(repeat(MANY, link, source.stream))
  source.next(0)
  source.error('oops')
  heard.stop()
  expect([heard, source.bound]).toEqual([[expected, { error: 'oops' }], false])
})

test('law 26: a chain of 100,000 streams ends, and is described', () => {
  const source = P.receiverE()
  const chain = repeat(MANY, P.mapE(plusOne), source)
  const heard = hear(chain)
  P.sendEnd(source)
  expect(heard).toEqual([END])
  expect(P.describe(chain)).toMatch(/^mapE\(plusOne, mapE\(/)
})

test.each([
  ['mapB', (b) => P.mapB(plusOne, b)],
  ['liftB', (b) => P.liftB((x, y) => x + y, b, 1)],
])('law 26: a chain of 100,000 %s is read, wakes, changes and sleeps', (_, link) => {
  const atom = P.atomB(0)
  const chain = repeat(MANY, link, atom)
  expect(P.valueNow(chain)).toBe(MANY)
  const heard = hear(chain)
  P.setB(1, atom)
  heard.stop()
  P.setB(2, atom)
  expect([heard, P.valueNow(chain)]).toEqual([[MANY, MANY + 1], MANY + 2])
})

test('law 26: a chain of 100,000 nodes is raised when a switch moves below it', () => {
  const atom = P.atomB(0)
  const route = P.atomB(atom)
  const heard = hear(repeat(MANY, P.mapB(plusOne), P.switchB(route)))
  P.setB(repeat(MANY, P.mapB(plusOne), atom), route)
  P.setB(1, atom)
  expect(heard).toEqual([MANY, 2 * MANY, 2 * MANY + 1])
})

test('law 26: 100,000 observers of one source come, and go in any order', () => {
  const source = probe()
  let calls = 0
  const stops = Array.from({ length: MANY }, () => P.onValue(() => calls++, source.stream))
  source.next()
  stops.forEach((stop, index) => index % 2 && stop())
  source.next()
  stops.reverse().forEach((stop) => stop())
  expect([calls, source.bound]).toEqual([MANY * 1.5, false])
})

const CYCLE = /would depend on itself within one step.*recE or loopB/

test('law 27: a forward reference that depends on itself is refused, awake or asleep', () => {
  for (const awake of [false, true]) {
    const [stream, resolveE] = P.forwardE()
    const [behavior, resolveB] = P.forwardB()
    const heard = awake && [hear(stream), hear(behavior)]
    expect(() => resolveE(P.mapE(plusOne, stream))).toThrow(CYCLE)
    expect(() => resolveB(behavior)).toThrow(CYCLE)
    resolveB(P.constantB('defined'))
    expect([P.valueNow(behavior), heard]).toEqual(['defined', awake && [[], ['defined']]])
  }
})

test('law 27: a switch to something that depends on it fails, and recovers', () => {
  const route = P.atomB(P.constantB(1))
  const switched = P.switchB(route)
  const heard = hear(switched)
  P.setB(P.mapB(plusOne, switched), route)
  P.setB(P.constantB(2), route)
  expect(heard).toEqual([
    1,
    { error: expect.objectContaining({ message: expect.stringMatching(CYCLE) }) },
    2,
  ])

  const source = P.receiverE()
  const flat = P.flatMapE(() => flat, source)
  const events = hear(flat)
  P.sendEvent(1, source)
  expect(events.map((event) => event.error.message)).toEqual([expect.stringMatching(CYCLE)])
})

test('law 27: two switches that swap places in one step are no cycle', () => {
  const flag = P.atomB(true)
  const [later, resolve] = P.forwardB()
  const a = P.switchMapB((on) => (on ? P.constantB(1) : P.mapB(plusOne, later)), flag)
  const b = P.switchMapB((on) => (on ? P.mapB(plusOne, a) : P.constantB(10)), flag)
  resolve(b)
  const heard = hear(P.templateB([a, b]))
  P.setB(false, flag)
  P.setB(true, flag)
  expect(heard).toEqual([
    [1, 2],
    [11, 10],
    [1, 2],
  ])
})

test('law 27: a function may hand what it makes to a switch upstream of itself', () => {
  const [clicks, streams] = [P.receiverE(), P.receiverE()]
  const next = (n) => P.sendEvent(P.constantE(n + 1, clicks), streams)
  const heard = hear(pipe(streams, P.switchE, P.tapE(next)))
  next(0)
  repeat(3, () => P.sendEvent('click', clicks))
  expect(heard).toEqual([1, 2, 3])
})

test('law 27: endless feedback is stopped with a clear error, and the engine goes on', () => {
  const count = P.atomB(0)
  const stop = P.onValue((n) => P.setB(n + 1, count), P.changes(count))
  const error = thrownBy(() => P.setB(1, count))
  expect([error.name, error.message]).toEqual(['RangeError', expect.stringMatching(/feedback/)])
  stop()
  P.modifyB(plusOne, count)
  expect(P.valueNow(count)).toBe(MANY + 2)
})

test('law 27: endless feedback through loopB is stopped too', () => {
  const endless = P.loopB(0, P.mapB(plusOne))
  expect(() => P.valueNow(endless)).toThrow(/feedback/)
})

test('law 27: a long finite source, or many sends from one observer, is not feedback', () => {
  const [clock, reports] = [useClock(), useReports()]
  const [go, sink] = [P.receiverE(), P.receiverE()]
  const count = P.scanB(0, plusOne, sink)
  P.onValue(() => repeat(2 * MANY, () => P.sendEvent(1, sink)), go)
  P.sendEvent('go', go)
  P.plug(P.fromArrayE(Array(2 * MANY).keys()), sink)
  P.plug(
    P.repeatE((round) => round < 2 * MANY && P.oneE(round)),
    sink,
  )
  clock.advance(0)
  expect([P.valueNow(count), reports]).toEqual([6 * MANY, []])
})

test('feedback comes in the very next step, ahead of a ready source and of waiting sends', () => {
  const go = P.receiverE()
  const events = P.flatMapE(() => P.fromArrayE([1, 1, 1]), go)
  const total = P.loopB(0, (before) =>
    pipe(
      events,
      P.snapshotWithE((n, sum) => sum + n, before),
      P.startsWith(0),
    ),
  )
  P.onValue((first) => first && [P.sendEvent(false, go), P.sendEvent(false, go)], go)
  P.sendEvent(true, go)
  expect(P.valueNow(total)).toBe(9)
})

test('law 27: over a million sends that are each passed on twice are not feedback', () => {
  const [go, first, second, third] = Array.from({ length: 4 }, () => P.receiverE())
  const count = P.scanB(0, plusOne, third)
  P.plug(first, second)
  P.plug(second, third)
  P.onValue(() => repeat(11 * MANY, () => P.sendEvent(1, first)), go)
  P.sendEvent('go', go)
  expect(P.valueNow(count)).toBe(11 * MANY)
})

test('law 9: a function that hands something upstream leaves other owners ahead of what they made', () => {
  const route = P.atomB(P.constantB(0))
  const [user, base] = [P.atomB({ name: 'a' }), P.switchB(route)]
  const nameOf = jest.fn((each) => each.name)
  const current = P.liftB((each) => each, user, base)
  hear(P.switchMapB((each) => (each ? P.mapB(nameOf, user) : P.constantB('')), current))
  let made
  hear(P.mapB(() => (made ??= repeat(9, P.mapB(plusOne), P.atomB(0))), base))
  P.setB(made, route)
  P.setB(null, user)
  expect(nameOf.mock.calls.flat()).not.toContain(null)
})
