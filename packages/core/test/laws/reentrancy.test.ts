// Things done from inside other things, and what goes wrong on the way out.

import * as P from '@pikelet/core'
import { pipe } from '@pikelet/core'
import { afterStep } from '@pikelet/core/extend'
import { END, hear, probe, repeat, throwing, thrownBy, useClock, useReports } from './support.js'

test('law 11: valuesE keeps its order when a function made it', () => {
  const clock = useClock()
  const a = P.atomB(0)
  const heard = hear(P.switchMapB(() => P.startsWith(-1, P.valuesE(a)), P.constantB(0)))
  P.setB(1, a)
  clock.advance(0)
  expect(heard).toEqual([-1, 0, 1])
})

test.each([
  ['retryE', (make) => P.retryE({ retries: 0 }, make)],
  ['repeatE', (make) => P.repeatE(make)],
  ['fromBinderE', (make) => P.fromBinderE(({ next }) => P.onValue(next, make()))],
])('law 9: what the function of %s makes is discarded with the inner around it', (_, around) => {
  const user = P.atomB({ name: 'a' })
  const later = repeat(4, (b) => P.ifB(true, b, null), user)
  const nameOf = jest.fn((each) => each.name)
  const names = () =>
    P.startsWith(
      '',
      around(() => P.changes(P.mapB(nameOf, user))),
    )
  hear(P.switchMapB((u) => (u ? names() : P.constantB('')), later))
  P.setB(null, user)
  expect(nameOf.mock.calls).toEqual([[{ name: 'a' }]])
})

test('law 13: keyed rows that were read while asleep are live when they wake', () => {
  const items = P.atomB([{ id: 1, text: 'old' }])
  const [rows, close] = P.scope(() =>
    P.mapKeyedB(
      (item) => item.id,
      (item) => item,
      items,
    ),
  )
  close()
  P.valueNow(rows)
  const [[row]] = hear(rows)
  P.setB([{ id: 1, text: 'new' }], items)
  expect(P.valueNow(row).text).toBe('new')
})

test('law 13: all that is connected hears what resolving a forward reference sets off', () => {
  const [go, [later, resolve]] = [P.receiverE(), P.forwardB()]
  const events = P.flatMapLatestE(() => later, go)
  const early = hear(events)
  P.sendEvent('go', go)
  const state = P.startsWith('none', events)
  resolve(P.constantB('defined'))
  expect([early, P.valueNow(state)]).toEqual([['defined'], 'defined'])
})

test.each(['mapE', 'flatMapE'])(
  'law 17: a function of %s that stops its own last observer leaves nothing awake',
  (operator) => {
    const [go, source] = [P.receiverE(), probe()]
    const heard = hear(P[operator](() => [heard.stop(), P.startsWith(0, source.stream)], go))
    P.sendEvent('go', go)
    expect(source.bound).toBe(false)
  },
)

test('law 3: a Behavior that sleeps and wakes again in one step runs once', () => {
  const a = P.atomB(0)
  const f = jest.fn((n, zero) => n + zero)
  const shared = P.liftB(f, a, 0)
  const go = P.receiverE()
  const watching = (n) => (n === 'go' ? P.onValue(() => {}, shared) && P.zeroE() : P.zeroE())
  hear(P.flatMapLatestE(watching, P.mergeE(go, P.changes(a))))
  hear(
    P.flatMapLatestE(
      () => shared,
      repeat(3, (s) => P.mergeE(s, P.zeroE()), P.changes(a)),
    ),
  )
  P.sendEvent('go', go)
  P.setB(1, a)
  expect(f.mock.calls).toEqual([
    [0, 0],
    [1, 0],
  ])
})

test('law 16: state whose scope closes in mid-step goes on from the value that it shows', () => {
  const source = P.receiverE()
  const [count, close] = P.scope(() => P.scanB(0, (n) => n + 1, source))
  hear(P.tapE(close, source))
  P.sendEvent('closes', source)
  const heard = hear(count)
  P.sendEvent('counts', source)
  expect(heard[1] - heard[0]).toBe(1)
})

test('law 22: a cleanup that throws does not hide the error that closed its scope', () => {
  const build = () => P.onCleanup(throwing('cleanup')) && throwing('build')()
  expect(thrownBy(() => P.scope(build)).errors).toEqual(['build', 'cleanup'])
})

test('law 22: retryE and repeatE say so when they are given the same stream again', async () => {
  const request = P.fromPromiseE(() => Promise.reject('503'))
  await expect(P.toPromise(P.retryE({ retries: 3 }, () => request))).rejects.toMatchObject({
    message: expect.stringMatching(/^retryE expected a new stream/),
    cause: '503',
  })
  const one = P.oneE(1)
  await expect(P.toPromise(P.repeatE(() => one))).rejects.toThrow(/^repeatE expected a new stream/)
})

test('law 22: the engine works after a stack overflow, wherever that strikes', () => {
  useReports()
  const a = P.atomB(0)
  const doubles = P.mapB((n) => n * 2, a)
  hear(doubles)
  const overflow = (n) => [P.setB(n, a), overflow(n + 1)]
  const padded = (depth) => (depth ? [padded(depth - 1)] : overflow(1))
  for (let depth = 0; depth < 12; depth++) {
    expect(thrownBy(() => padded(depth)).name).toBe('RangeError')
    P.setB(-depth - 1, a)
    expect(P.valueNow(a)).toBe(-depth - 1)
  }
})

test('law 22: a clock that throws is reported', () => {
  const reports = useReports()
  const restore = P.setClock({
    now: () => 0,
    date: () => 0,
    defer() {},
    setTimer: throwing('clock'),
  })
  hear(P.timerE(5)).stop()
  restore()
  expect(reports).toEqual(['clock'])
})

test('law 22: error handlers may be stopped in any order', () => {
  const heard = []
  const [stopA, stopB] = ['a', 'b'].map((name) => P.setErrorHandler(() => heard.push(name)))
  const fail = () => P.sendError('oops', P.receiverE())
  stopA()
  fail()
  stopB()
  expect([heard, thrownBy(fail)]).toEqual([['b'], 'oops'])
})

test('law 25: a timer that is disabled as its period changes sets no more timers', () => {
  const clock = useClock()
  const ms = P.atomB(5)
  let timer
  hear(P.switchMapB(() => P.startsWith(0, (timer = P.timerE(ms))), P.constantB(0)))
  P.batch(() => [P.setB(7, ms), P.disableTimer(timer)])
  expect(clock.pendingTimers()).toBe(0)
})

test('law 27: a long run of inners that have ended is not feedback', () => {
  const [source, go, ended] = [P.receiverE(), P.receiverE(), P.receiverE()]
  P.sendEnd(ended)
  const heard = hear(
    pipe(
      source,
      P.flatMapConcatE((n) => (n ? ended : P.onceE(go))),
    ),
  )
  repeat(100_500, (_, n) => P.sendEvent(n, source))
  P.sendEnd(source)
  P.sendEvent('go', go)
  expect(heard).toEqual(['go', END])
})

test('an observer that afterStep adds is greeted at once', () => {
  const go = P.receiverE()
  let greeting
  hear(P.tapE(() => afterStep(() => (greeting = [...hear(P.constantB('hello'))])), go))
  P.sendEvent('go', go)
  expect(greeting).toEqual(['hello'])
})
