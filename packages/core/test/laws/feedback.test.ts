// Law 27: feedback in which each send causes several gets one error, before it fills the memory.

import * as P from '@pikelet/core'
import { hear, repeat, thrownBy, useReports } from './support.js'

jest.mock('@pikelet/core', () => jest.requireActual('./bundled.js').loadBundledCore())

const sendTimes = (times, to) => repeat(times, () => P.sendEvent(0, to))

const loops = {
  'an observer that sends twice': (to, count) => P.onValue(() => (count(), sendTimes(2, to)), to),
  'an observer that sends ten times': (to, count) =>
    P.onValue(() => (count(), sendTimes(10, to)), to),
  'two observers that send once': (to, count) =>
    repeat(2, () => P.onValue(() => (count(), sendTimes(1, to)), to)),
  'a receiver that is plugged into itself twice': (to, count) =>
    P.plug(P.tapE(count, P.mergeE(to, to)), to),
  'a recE that doubles': (to, count) =>
    P.onValue(
      count,
      P.recE((self) => P.mergeE(to, self, self)),
    ),
  'a flat-map with two ready values': (to, count) =>
    P.plug(
      P.flatMapE(() => (count(), P.fromArrayE([0, 0])), to),
      to,
    ),
}

test.each(Object.keys(loops))('%s is stopped with one RangeError', (name) => {
  const reports = useReports()
  const receiver = P.receiverE()
  let runs = 0
  // Feedback that is not refused ends here, and fails the test before it can fill the memory.
  const count = () => ++runs > 5_000_000 && stop()
  const [, stop] = P.scope(() => loops[name](receiver, count))
  P.sendEvent(0, receiver)
  stop()
  expect(reports.map(String)).toEqual([expect.stringMatching(/^RangeError: Endless feedback/)])

  const heard = hear(receiver)
  P.sendEvent(1, receiver)
  expect(heard).toEqual([1])
})

test('with no error handler, the outermost send throws it', () => {
  const receiver = P.receiverE()
  P.onValue(() => sendTimes(2, receiver), receiver)
  expect(thrownBy(() => P.sendEvent(0, receiver)).name).toBe('RangeError')
})

test('feedback that branches and then dies out runs to its end', () => {
  const depths = P.receiverE()
  let leaves = 0
  P.onValue((depth) => (depth ? repeat(2, () => P.sendEvent(depth - 1, depths)) : leaves++), depths)
  P.sendEvent(17, depths)
  expect(leaves).toBe(2 ** 17)
})
