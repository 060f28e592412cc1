// Laws 14 and 17: what a node's own function made is not what keeps the node awake.

import * as P from '@pikelet/core'
import { pipe } from '@pikelet/core'
import { hear, isCollected, probe, repeat, useClock } from './support.js'

const ignore = () => {}

/** State over `stream` whose own scope has closed, so that it is awake only while it is needed. */
function latestOf(stream) {
  const [latest, stop] = P.scope(() => P.startsWith(0, stream))
  stop()
  return latest
}

/** Each gives a Behavior that runs `make` inside an operator's function when `stream` fires. */
const owners = {
  scanB: (make, stream) => P.scanB(0, (_, n) => (make(), n), stream),
  mapE: (make, stream) => latestOf(P.mapE((n) => (make(), n), stream)),
  filterE: (make, stream) => latestOf(P.filterE(() => (make(), true), stream)),
  tapE: (make, stream) => latestOf(P.tapE(make, stream)),
  collectE: (make, stream) => latestOf(P.collectE(0, (n) => (make(), n), stream)),
  flatMapE: (make, stream) => latestOf(P.flatMapE((n) => (make(), P.constantB(n)), stream)),
  flatMapLatestE: (make, stream) =>
    latestOf(P.flatMapLatestE((n) => (make(), P.constantB(n)), stream)),
  mapB: (make, stream) => P.mapB((n) => (n && make(), n), latestOf(stream)),
  liftB: (make, stream) => P.liftB((n) => (n && make(), n), latestOf(stream), 1),
  switchMapB: (make, stream) =>
    P.switchMapB((n) => (n && make(), P.constantB(n)), latestOf(stream)),
  deriveB(make, stream) {
    const latest = latestOf(stream)
    return P.deriveB((get) => (get(latest) && make(), get(latest)))
  },
  mapKeyedB: (make, stream) =>
    pipe(
      latestOf(stream),
      P.mapB((n) => Array.from({ length: n }, (_, key) => key)),
      P.mapKeyedB(Number, make),
    ),
  whenB: (make, stream) => P.whenB(make, ignore, P.mapB(Boolean, latestOf(stream))),
}

/** Each makes something that needs `behavior`. */
const readers = {
  'an observer': (behavior) => P.onValue(ignore, behavior),
  state: (behavior) => P.startsWith(0, P.changes(behavior)),
  'a switch': (behavior) => P.switchB(P.constantB(behavior)),
  'an observer in nested scopes': (behavior) =>
    P.scope(() => P.scope(() => P.onValue(ignore, behavior))),
  'an operator whose own function observes': (behavior) =>
    P.onValue(
      ignore,
      P.mapB(() => P.onValue(ignore, behavior), P.atomB(0)),
    ),
  'an observer whose callback observes': (behavior) =>
    P.onValue(() => P.onValue(ignore, behavior), P.constantB(0)),
}

describe.each(Object.keys(owners))('the function of %s', (name) => {
  test.each(Object.keys(readers))('makes %s downstream, and still sleeps', (reader) => {
    const source = probe()
    let open = 0
    const [, stop] = P.scope(() => {
      const make = () => {
        open++
        P.onCleanup(() => open--)
        readers[reader](downstream)
      }
      const downstream = P.mapB((value) => [value], owners[name](make, source.stream))
      P.onValue(ignore, downstream)
    })
    source.next(1)
    source.next(2)
    expect([source.bound, open > 0]).toEqual([true, true])
    stop()
    expect([source.bound, open]).toEqual([false, 0])
  })
})

/** Rows that each show how many rows there are. */
function countedRows(ticks, shown = []) {
  const row = () => P.onValue((n) => shown.push(n), count)
  const rows = P.scanB([], (all) => [...all.slice(-2), row()], ticks)
  const count = P.mapB((all) => all.length, rows)
  return count
}

test('rows that show their own count stop their timer with their scope', () => {
  const clock = useClock()
  const shown = []
  const [, stop] = P.scope(() => P.onValue(ignore, countedRows(P.timerE(10), shown)))
  clock.advance(40)
  stop()
  expect([shown, clock.pendingTimers()]).toEqual([[1, 2, 3, 3], 0])
})

test('an observer outside keeps the loop awake, until it stops', () => {
  const source = probe()
  const [count, close] = P.scope(() => countedRows(source.stream))
  const heard = hear(count)
  source.next()
  close()
  source.next()
  expect([heard, source.binds]).toEqual([[0, 1, 2], 1])
  heard.stop()
  expect(source.bound).toBe(false)
})

test.each([
  ['a switch', (on, count) => P.switchMapB((is) => (is ? count : P.constantB(0)), on)],
  ['a deriveB', (on, count) => P.deriveB((get) => get(on) && get(count))],
  ['a flat-map', (on, count) => P.flatMapLatestE((is) => (is ? count : 0), P.valuesE(on))],
  ['a stream that ends', (on, count) => P.takeUntilE(P.changes(on), P.changes(count))],
])('the loop sleeps when %s lets go of it', (_, user) => {
  const clock = useClock()
  const [source, on] = [probe(), P.atomB(true)]
  const [count, close] = P.scope(() => countedRows(source.stream))
  const heard = hear(user(on, count))
  clock.advance(0)
  close()
  source.next()
  expect(source.bound).toBe(true)
  P.setB(false, on)
  expect(source.bound).toBe(false)
  heard.stop()
})

test('two functions that each observe the other sleep together, and not before', () => {
  const sources = [probe(), probe()]
  const counts = []
  const stops = sources.map(({ stream }, at) => {
    const count = (n) => (P.onValue(ignore, counts[1 - at]), n + 1)
    return P.scope(() => counts.push(P.scanB(0, count, stream)))[1]
  })
  for (const source of sources) source.next()
  stops[0]()
  expect(sources.map(({ bound }) => bound)).toEqual([true, true])
  stops[1]()
  expect(sources.map(({ bound }) => bound)).toEqual([false, false])
})

test('an observer that is made later, through captureScope, does not hold its owner', async () => {
  const source = probe()
  let inScope
  const owner = P.mapB((n) => ((inScope = P.captureScope()), n), latestOf(source.stream))
  const heard = hear(owner)
  await Promise.resolve()
  inScope(() => P.onValue(ignore, owner))
  heard.stop()
  expect(source.bound).toBe(false)
})

test('an observer in a detached scope is outside, and does keep the node awake', () => {
  const source = probe()
  let detach
  const [, stop] = P.scope(() => {
    const observe = () => ([, detach] = P.detachedScope(() => P.onValue(ignore, state)))
    const state = P.scanB(0, observe, source.stream)
  })
  source.next()
  stop()
  expect(source.bound).toBe(true)
  detach()
  expect(source.bound).toBe(false)
})

test('reading a sleeping Behavior whose function observes it leaves it asleep', () => {
  const source = probe()
  const owner = P.mapB((n) => (P.onValue(ignore, doubled), n + 1), latestOf(source.stream))
  const doubled = P.mapB((n) => 2 * n, owner)
  expect([P.valueNow(doubled), source.bound]).toEqual([2, false])
})

test.each([
  ['mapB', (f, items) => P.mapB(f, items)],
  ['deriveB', (f, items) => P.deriveB((get) => f(get(items)))],
])('what the function of a sleeping %s wakes waits for its result', (_, operator) => {
  const items = P.atomB([1, 2])
  const rows = operator((all) => all.map(() => P.onValue(ignore, count)), items)
  const lengths = []
  const count = P.liftB((all) => (lengths.push(all?.length), all.length), rows, 0)
  const both = P.liftB((all, n) => [all.length, n], rows, count)
  expect(P.valueNow(both)).toEqual([2, 2])
  P.setB([1, 2, 3], items)
  expect([P.valueNow(both), lengths]).toEqual([
    [3, 3],
    [2, 3],
  ])
})

test.each([
  ['between steps', (read) => read()],
  ['in a step', (read) => hear(P.mapB(read, P.atomB(0)))],
])('sleeping rows that observe their own list are closed after a read %s', (_, during) => {
  const source = probe()
  const [later, resolve] = P.forwardB()
  const row = () => [hear(later), hear(source.stream)]
  const [rows, close] = P.scope(() => P.mapKeyedB(Number, row, P.atomB([1, 2])))
  resolve(rows)
  close()
  during(() => P.valueNow(rows))
  expect(source.bound).toBe(false)
})

test('a loop that has slept can be collected while its source lives', async () => {
  const ticks = P.receiverE()
  const reference = (() => {
    const shown = []
    const [, stop] = P.scope(() => countedRows(ticks, shown))
    P.sendEvent(0, ticks)
    stop()
    return new WeakRef(shown)
  })()
  expect([await isCollected(reference), P.isReceiver(ticks)]).toEqual([true, true])
})

test('a loop through 20,000 operators sleeps', () => {
  const source = probe()
  const [, stop] = P.scope(() => {
    const state = P.scanB(0, (n) => (P.onValue(ignore, last), n + 1), source.stream)
    const last = repeat(20_000, P.mapB(Number), state)
  })
  source.next()
  stop()
  expect(source.bound).toBe(false)
})

describe('a constant does not keep what is built on it', () => {
  const [constant, never] = [P.constantB(1), P.zeroE()]
  test.each([
    ['switchMapB', (big) => P.switchMapB(() => P.atomB(big), constant)],
    ['switchMapB of mapB', (big) => P.switchMapB(() => P.atomB(big), P.mapB(String, constant))],
    ['mapKeyedB', (big) => P.mapKeyedB(Number, () => big, P.mapB(Array.of, constant))],
    ['whenB', (big) => P.whenB(() => big, ignore, constant)],
    ['an observer', (big) => P.onValue(() => big, constant)],
    [
      'an observed deriveB',
      (big) =>
        P.onValue(
          ignore,
          P.deriveB((get) => [big, get(constant)]),
        ),
    ],
    ['state over zeroE', (big) => P.startsWith(big, never)],
  ])('%s', async (_, build) => {
    const reference = ((big) => (build(big), new WeakRef(big)))({})
    expect(await isCollected(reference)).toBe(true)
  })
})
