// catchB and attemptB.

import * as P from '@pikelet/core'
import { hear, throwing, useReports } from '../laws/support.js'

const checked = (atom) => P.mapB((n) => (n < 0 ? throwing(`bad ${n}`)() : n), atom)

describe.each([
  ['catchB', P.catchB((error) => [error]), (value) => value, (error) => [error]],
  [
    'attemptB',
    P.attemptB,
    (right) => ({ _tag: 'Right', right }),
    (left) => ({ _tag: 'Left', left }),
  ],
])('%s', (_, recover, good, bad) => {
  test('follows values and failures, with no placeholder first and no report', () => {
    const atom = P.atomB(-1)
    const heard = hear(recover(checked(atom)))
    for (const n of [-2, 3, -1]) P.setB(n, atom)
    expect(heard).toEqual([bad('bad -1'), bad('bad -2'), good(3), bad('bad -1')])
  })

  test('is pure, and so is right with no observer after its scope has closed', () => {
    const atom = P.atomB(1)
    const [recovered, close] = P.scope(() => recover(checked(atom)))
    close()
    const read = (n) => (P.setB(n, atom), P.valueNow(recovered))
    expect([-1, 2].map(read)).toEqual([bad('bad -1'), good(2)])
  })

  test('handles the failure for an observer of the source too', () => {
    const reports = useReports()
    const atom = P.atomB(1)
    const source = checked(atom)
    P.onValue(() => {}, source)
    const heard = hear(recover(source))
    P.setB(-1, atom)
    heard.stop()
    P.setB(-2, atom)
    expect(reports).toEqual(['bad -2'])
  })

  test('changes in the same step as its source', () => {
    const atom = P.atomB(1)
    const heard = hear(P.liftB((...both) => both, atom, recover(checked(atom))))
    P.setB(-1, atom)
    expect(heard).toEqual([
      [1, good(1)],
      [-1, bad('bad -1')],
    ])
  })

  test('tells a thrown undefined from a value that is an error', () => {
    const error = new Error('a value')
    const sources = [P.mapB(throwing(undefined), P.atomB(0)), P.constantB(error)]
    expect(sources.map((source) => P.valueNow(recover(source)))).toEqual([
      bad(undefined),
      good(error),
    ])
  })

  test('leaves an error event of state to be reported, as the state is not failed', () => {
    const reports = useReports()
    const events = P.receiverE()
    const heard = hear(recover(P.startsWith(0, events)))
    P.sendError('oops', events)
    expect([heard, reports]).toEqual([[good(0)], ['oops']])
  })

  test('waits for a forward reference', () => {
    const [later, resolve] = P.forwardB()
    const heard = hear(recover(later))
    resolve(P.constantB(1))
    expect(heard).toEqual([good(1)])
  })
})

test('catchB fails with what its function throws', () => {
  const atom = P.atomB(-1)
  const heard = hear(P.catchB(throwing('worse'), checked(atom)))
  P.setB(1, atom)
  expect(heard).toEqual([{ error: 'worse' }, 1])
})

test('what the function of catchB made goes when the source recovers', () => {
  const atom = P.atomB(-1)
  const cleanup = jest.fn()
  hear(P.catchB(() => P.onCleanup(cleanup), checked(atom)))
  expect(cleanup).not.toHaveBeenCalled()
  P.setB(1, atom)
  expect(cleanup).toHaveBeenCalledTimes(1)
})
