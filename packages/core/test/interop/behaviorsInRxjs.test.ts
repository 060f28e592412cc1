// RxJS expects a Behavior's value inside the call that subscribes, wherever that call is made.

import * as P from '@pikelet/core'
import { combineLatest, from, map, of, take, withLatestFrom } from 'rxjs'
import { hear } from '../laws/support.js'

const toRx = (behavior) => from(P.toObservable(behavior))

const sevens = {
  'an atom': () => P.atomB(7),
  'a sleeping mapB': () => P.mapB((n) => n + 1, P.atomB(6)),
  'a sleeping deriveB': () => P.deriveB((get) => get(P.constantB(7))),
  'a switch': () => P.switchMapB(P.constantB, P.atomB(7)),
  'a sampled source': () =>
    P.fromSampleB(
      () => 7,
      () => {},
    ),
}

test.each(Object.keys(sevens))('withLatestFrom has the value of %s', async (name) => {
  const pairs = P.fromObservableE(of(1).pipe(withLatestFrom(toRx(sevens[name]()))))
  expect(await P.toArrayPromise(pairs)).toEqual([[1, 7]])
})

/** Each runs `f` at some point of the step in which `events` fires. */
const places = {
  'an observer': (f, events) => P.onValue(f, events),
  'the function of mapE': (f, events) => hear(P.mapE(f, events)),
  'the function of mapB': (f, events) => hear(P.mapB((n) => n && f(), P.startsWith(0, events))),
  'a binder': (f, events) => hear(P.flatMapE(() => P.fromBinderE(() => void f()), events)),
}

describe.each(Object.keys(places))('subscribed inside %s', (place) => {
  test.each(Object.keys(sevens))('%s answers at once, and once', (name) => {
    const [events, seen] = [P.receiverE(), []]
    places[place](() => {
      toRx(sevens[name]()).subscribe((n) => seen.push(n))
      seen.push('subscribed')
    }, events)
    P.sendEvent(1, events)
    expect(seen).toEqual([7, 'subscribed'])
  })
})

test('an inner stream combines with a Behavior, and then follows it', () => {
  const [atom, events] = [P.atomB(7), P.receiverE()]
  const inner = (n) =>
    P.fromObservableE(combineLatest([toRx(atom), of(n, n + 1)]).pipe(map(String)))
  const heard = hear(P.flatMapE(inner, events))
  P.sendEvent(1, events)
  P.setB(8, atom)
  expect(heard).toEqual(['7,1', '7,2', '8,2'])
})

test('a subscriber that leaves on the first value leaves nothing awake', async () => {
  let listeners = 0
  const source = P.fromSampleB(
    () => 7,
    () => (listeners++, () => listeners--),
  )
  const first = P.fromObservableE(toRx(source).pipe(take(1)))
  expect([await P.toArrayPromise(first), listeners]).toEqual([[7], 0])
})
