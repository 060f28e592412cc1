// A part that a template holds many times is visited once. With 2⁶⁰ paths, nothing else would end.

import * as P from '@pikelet/core'
import { hear, repeat } from '../laws/support.js'

const doublings = {
  arrays: (part) => [part, part],
  objects: (part) => ({ 0: part, 1: part }),
}

describe.each(Object.keys(doublings))('shared %s', (kind) => {
  const doubled = (leaf) => repeat(60, doublings[kind], leaf)
  const leafOf = (whole) => repeat(60, (part, depth) => part[depth % 2], whole)

  test('with no Behavior are kept as they are', () => {
    const data = doubled(1)
    const filled = P.valueNow(P.templateB({ on: P.atomB(1), data }))
    expect([filled.on, filled.data === data]).toEqual([1, true])
  })

  test('around a Behavior are filled at each change, and stay shared', () => {
    const atom = P.atomB(1)
    const heard = hear(P.templateB(doubled(atom)))
    P.setB(2, atom)
    expect([heard.map(leafOf), heard[1][0] === heard[1][1]]).toEqual([[1, 2], true])
  })

  test('work as a case of decodeB', () => {
    const decoded = P.decodeB({ a: doubled(P.atomB(1)) }, P.atomB('a'))
    expect(leafOf(P.valueNow(decoded))).toBe(1)
  })

  test('are described, cut short', () => {
    const template = P.templateB({ data: doubled(1), on: P.atomB(1) })
    expect(P.describe(template)).toHaveLength(2001)
    expect(P.depsOf(template)).toHaveLength(1)
    expect(P.toMermaid(template)).toContain('atomB(1)')
  })
})

test('a template may be 20,000 deep', () => {
  const filled = P.valueNow(P.templateB(repeat(20_000, (part) => [part], P.atomB(1))))
  expect(repeat(20_000, (part) => part[0], filled)).toBe(1)
})

test('a part that contains itself is refused, however it is shared', () => {
  const ring = { on: P.atomB(1) }
  ring.inner = [[ring], ring]
  expect(() => P.templateB([ring, ring])).toThrow('templateB got a template that contains itself')
})
