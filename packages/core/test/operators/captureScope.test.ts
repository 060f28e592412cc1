import * as P from '@pikelet/core'
import { hear, probe, throwing } from '../laws/support.js'

test('what is made after an await belongs to the captured scope', async () => {
  const source = probe()
  const cleanup = jest.fn()
  const [inScope, stop] = P.scope(P.captureScope)
  await Promise.resolve()
  const [heard, latest] = inScope(() => {
    P.onCleanup(cleanup)
    return [hear(source.stream), P.startsWith(0, source.stream)]
  })
  source.next(1)
  stop()
  expect([heard, P.valueNow(latest), source.bound]).toEqual([[1], 1, false])
  expect(cleanup).toHaveBeenCalledTimes(1)
})

test('in a scope that has closed, what is made is stopped at once', () => {
  const [source, atom] = [probe(), P.atomB(0)]
  const cleanup = jest.fn()
  const [inScope, stop] = P.scope(P.captureScope)
  stop()
  const heard = inScope(() => {
    P.onCleanup(cleanup)
    P.startsWith(0, source.stream)
    P.scope(() => hear(source.stream))
    return hear(atom)
  })
  P.setB(1, atom)
  expect([source.bound, heard.includes(1), cleanup.mock.calls.length]).toEqual([false, false, 1])
})

test.each([
  ['mapB', (f, atom) => P.mapB(f, atom)],
  ['deriveB', (f, atom) => P.deriveB((get) => f(get(atom)))],
  ['switchMapB', (f, atom) => P.switchMapB((n) => P.constantB(f(n)), atom)],
])('captured in the function of %s, it is the scope of that run', (_, operator) => {
  const [atom, current, late] = [P.atomB(0), probe(), probe()]
  const captured = []
  hear(operator(() => captured.push(P.captureScope()), atom))
  captured[0](() => hear(current.stream))
  expect(current.bound).toBe(true)
  P.setB(1, atom)
  captured[0](() => hear(late.stream))
  expect([current.bound, late.bound]).toEqual([false, false])
})

test('captured outside any scope, it is the program', () => {
  const source = probe()
  const inProgram = P.captureScope()
  const [heard, stop] = P.scope(() => inProgram(() => hear(source.stream)))
  stop()
  source.next(1)
  heard.stop()
  expect(heard).toEqual([1])
})

test('a function that throws leaves both scopes as they were', () => {
  const closed = []
  const [inScope, stopCaptured] = P.scope(P.captureScope)
  const [, stopOther] = P.scope(() => {
    inScope(() => P.onCleanup(() => closed.push('captured')))
    expect(() => inScope(throwing(new Error('oops')))).toThrow('oops')
    P.onCleanup(() => closed.push('other'))
  })
  stopOther()
  stopCaptured()
  expect(closed).toEqual(['other', 'captured'])
})

test('it wants a function', () => {
  expect(() => P.captureScope()(1)).toThrow('inScope expected a function')
})
