// Law 3: one event is one step, however many streams listen for it.

import { EventEmitter, getEventListeners } from 'node:events'
import * as P from '@pikelet/core'
import { hear } from '../laws/support.js'

const count = (stream) => P.scanB(0, (n) => n + 1, stream)
const joined = (...streams) => hear(P.liftB((...counts) => counts.join(), ...streams.map(count)))

describe.each([
  ['an EventTarget', () => new EventTarget(), (to, name) => to.dispatchEvent(new Event(name))],
  ['an emitter', () => new EventEmitter(), (to, name) => to.emit(name)],
])('on %s', (_, make, fire) => {
  test('streams of one name fire together, and those of other names and targets do not', () => {
    const target = make()
    const on = P.fromEventE(target)
    const heard = joined(on('x'), on('x'), on('x'), on('y'), P.fromEventE(make(), 'x'))
    fire(target, 'x')
    fire(target, 'y')
    expect(heard).toEqual(['0,0,0,0,0', '1,1,1,0,0', '1,1,1,1,0'])
  })

  test('the listener stays until the last stream sleeps, and comes back', () => {
    const target = make()
    const [first, second] = [hear(P.fromEventE(target, 'x')), hear(P.fromEventE(target, 'x'))]
    first.stop()
    fire(target, 'x')
    second.stop()
    expect(getEventListeners(target, 'x')).toEqual([])
    const third = hear(P.fromEventE(target, 'x'))
    fire(target, 'x')
    expect([first, second, third].map(({ length }) => length)).toEqual([0, 1, 1])
  })

  test('takeUntilE drops the event that stops it', () => {
    const target = make()
    const events = P.fromEventE(target, 'x')
    const other = hear(events)
    const heard = hear(P.takeUntilE(P.fromEventE(target, 'x'), events))
    fire(target, 'x')
    expect([other.length, heard]).toEqual([1, ['end']])
  })

  test('a stream that an event wakes does not hear that event', () => {
    const target = make()
    const inner = () => P.fromEventE(target, 'x')
    const heard = joined(P.flatMapE(inner, P.onceE(inner())))
    fire(target, 'x')
    expect(heard).toEqual(['0'])
    fire(target, 'x')
    expect(heard).toEqual(['0', '1'])
  })

  test('two events fired by an observer are two steps', () => {
    const [target, start] = [make(), P.receiverE()]
    const heard = joined(P.fromEventE(target, 'x'), P.fromEventE(target, 'x'))
    P.onValue(() => [fire(target, 'x'), fire(target, 'x')], start)
    P.sendEvent(0, start)
    expect(heard).toEqual(['0,0', '1,1', '2,2'])
  })
})

test('options that mean the same share the step', () => {
  const target = new EventTarget()
  const options = [undefined, false, {}, { capture: false }, { passive: undefined }]
  const heard = joined(...options.map((each) => P.fromEventE(target, 'x', each)))
  target.dispatchEvent(new Event('x'))
  expect(heard).toEqual(['0,0,0,0,0', '1,1,1,1,1'])
})
