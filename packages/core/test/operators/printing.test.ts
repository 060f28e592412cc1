// traceB, and printing with no label.

import { format } from 'node:util'
import * as P from '@pikelet/core'
import { pipe } from '@pikelet/core'
import { END, hear, throwing, useReports } from '../laws/support.js'

let lines
beforeEach(() => {
  lines = []
  jest.spyOn(console, 'log').mockImplementation((...args) => lines.push(format(...args)))
})
afterEach(() => jest.restoreAllMocks())

function sendAll(receiver) {
  P.sendEvent(1, receiver)
  P.sendError('oops', receiver)
  P.sendEnd(receiver)
}

test('log of a stream needs no label', () => {
  const events = P.receiverE()
  P.log(events)
  sendAll(events)
  expect(lines).toEqual(['1', '<error> oops', '<end>'])
})

test('log of a Behavior needs no label in a pipe, and prints a percent sign as it is', () => {
  const atom = P.atomB('100%% %s')
  const stop = pipe(atom, P.log)
  stop()
  P.setB('later', atom)
  expect(lines).toEqual(['100%% %s'])
})

test('traceE needs no label', () => {
  const events = P.receiverE()
  const heard = hear(pipe(events, P.traceE))
  sendAll(events)
  expect([lines, heard]).toEqual([
    ['1', '<error> oops', '<end>'],
    [1, { error: 'oops' }, END],
  ])
})

test.each(['log', 'traceE', 'traceB'])('%s still refuses a label that is no string', (name) => {
  expect(() => P[name](1)).toThrow(`${name} expected a string`)
})

test('traceB prints each value that is needed, and observes nothing', () => {
  const atom = P.atomB(0)
  const traced = P.traceB('n', atom)
  P.setB(1, atom)
  const heard = hear(traced)
  P.setB(2, atom)
  heard.stop()
  P.setB(3, atom)
  expect([lines, heard]).toEqual([
    ['n 1', 'n 2'],
    [1, 2],
  ])
})

test('traceB needs no label, and prints when it is read', () => {
  expect([P.valueNow(P.traceB(P.atomB(1))), lines]).toEqual([1, ['1']])
})

test('traceB prints a failure and an error event, and handles neither', () => {
  const reports = useReports()
  const events = P.receiverE()
  const state = P.startsWith(0, events)
  const failing = P.mapB((n) => n && throwing('failed')(), state)
  P.onValue(() => {}, P.traceB('state', state))
  P.sendError('sent', events)
  P.onValue(() => {}, P.traceB('map', failing))
  expect(lines.splice(0)).toEqual(['state 0', 'state <error> sent', 'map 0'])
  P.sendEvent(1, events)
  expect([lines.sort(), reports]).toEqual([
    ['map <error> failed', 'state 1'],
    ['sent', 'failed'],
  ])
})
