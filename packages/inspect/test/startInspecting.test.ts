import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { inspect as format } from 'node:util'
import {
  atomB,
  changes,
  flatMapE,
  fromArrayE,
  liftB,
  mapB,
  mapE,
  named,
  onValue,
  pipe,
  receiverE,
  sendEvent,
  setB,
  snapshotE,
} from '@pikelet/core'
import { liveGraph, startInspecting, why } from '@pikelet/inspect'
import { bundle } from '../../../test/support/bundle.js'
import { heapUsed, inspect, isCollected, later, observed, reported } from './support.js'

describe('a reported error', () => {
  const error = Object.freeze(new RangeError('too big'))
  const check = (n) => {
    if (n > 9) throw error
    return n
  }
  const messages = () => {
    const all: string[] = []
    inspect({ log: (message) => all.push(message) })
    return all
  }

  test('is thrown as it was, after a line on the console that says where it began', () => {
    const logged = jest.spyOn(console, 'error').mockImplementation(() => {})
    inspect()
    const amounts = named('amounts', receiverE<number>())
    observed(pipe(amounts, mapE(check), mapE(String), named('labels')))
    let thrown
    try {
      sendEvent(10, amounts)
    } catch (it) {
      thrown = it
    }
    expect(thrown).toBe(error)
    expect(logged.mock.calls.map((call) => call[1])).toEqual([
      'Pikelet: RangeError: too big came from mapE(check), after "amounts", on the way to "labels", in step 1.',
    ])
  })

  test('names the Behavior that failed, even if that was before inspecting or it was only read', () => {
    const checked = named('checked', mapB(check, atomB(10)))
    const shown = mapB(String, checked)
    const errors = reported()
    observed(shown)
    const [said, clicks] = [messages(), receiverE()]
    observed(shown)
    observed(snapshotE(shown, clicks))
    sendEvent(0, clicks)
    expect(errors.length).toBeGreaterThan(1)
    expect(said).toHaveLength(errors.length - 1)
    for (const message of said) expect(message).toMatch('came from "checked", a mapB')
  })

  test('names the operator whose piece threw, or the observers that ran', () => {
    const said = messages()
    reported()
    const [jobs, size] = [receiverE(), named('size', atomB(0))]
    observed(flatMapE(check, jobs))
    later(onValue(check, size))
    sendEvent(10, jobs)
    setB(10, size)
    expect(said[0]).toMatch('came from flatMapE(check), in step 1')
    expect(said[1]).toMatch('came from an observer or a cleanup (the observers of size ran)')
  })
})

describe('console.log', () => {
  test('shows an observable as text until inspecting stops, and runs nothing to do so', () => {
    const log = jest.spyOn(console, 'log').mockImplementation(() => {})
    const old = named('count', atomB(1))
    const stop = inspect()
    const never = jest.fn()
    setB(2, old)
    console.log(
      old,
      mapB(() => never(), old),
      observed(changes(old)),
      3,
    )
    console.log(atomB('%d'), 1)
    expect(log.mock.calls).toEqual([
      ['Behavior count (atomB) = 2', 'Behavior mapB asleep', 'EventStream changes awake', 3],
      ['%s', 'Behavior atomB = "%d"', 1],
    ])
    expect(format({ size: atomB(5) })).toBe('{ size: Behavior atomB = 5 }')
    expect(never).not.toHaveBeenCalled()
    stop()
    expect(console.log).toBe(log)
  })
})

describe('values', () => {
  const textOf = (value) => {
    const values = receiverE()
    sendEvent(value, values)
    return why(values).path[0]!.after
  }
  const cyclic: any = {}
  cyclic.self = cyclic
  const revoked = Proxy.revocable({}, {})
  revoked.revoke()

  test.each(
    [
      [undefined, 'undefined'],
      [-0, '-0'],
      [5n, '5n'],
      [Symbol('s'), 'Symbol(s)'],
      [[1, 'a', null], '[1, "a", null]'],
      [Object.assign(Object.create(null), { a: [] }), '{ a: [] }'],
      [
        new (class Point {
          x = 1
        })(),
        'Point { x: 1 }',
      ],
      [new Map([[1, 2]]), 'Map(1)'],
      [new Date(0), '1970-01-01T00:00:00.000Z'],
      [new Uint8Array(1e6), 'Uint8Array'],
      [new DOMException('gone', 'AbortError'), 'AbortError: gone'],
      [named('n', atomB(0)), 'Behavior(n)'],
      [cyclic, '{ self: { self: {…} } }'],
    ].map(([value, text]) => [text, value]),
  )('are shown as %s', (text, value) => {
    inspect()
    expect(textOf(value)).toBe(text)
  })

  test('are cut short, and shown as they were at the time', () => {
    inspect()
    for (const value of ['😀'.repeat(1e5), Array(1e9)])
      expect(textOf(value)).toMatch(/^.{30,79}…$/u)
    const items = atomB([0])
    const first = [1]
    setB(first, items)
    first.push(2)
    setB([3], items)
    expect(why(items).path[0]).toMatchObject({ before: '[1]', after: '[3]' })
    expect(textOf(revoked.proxy)).toBe('(unreadable)')
  })

  test('never have a getter or a method called', () => {
    inspect()
    const called = jest.fn()
    const trap = (object, ...keys) =>
      Object.defineProperties(
        object,
        Object.fromEntries(keys.map((key) => [key, { get: called, enumerable: true }])),
      )
    const values = [
      trap({}, 'a', '_tag', 'constructor', 'toString', 'toJSON', Symbol.toStringTag),
      trap([], 0),
      trap(new Error('x'), 'message', 'name'),
      trap(new Map(), 'size'),
      trap(() => {}, 'name'),
      new Proxy({ a: 1 }, { get: called }),
    ]
    expect(textOf(values[1])).toBe('[(getter)]')
    for (const value of values) {
      const held = observed(atomB(value))
      textOf({ value })
      fromArrayE([value])
      setB(0, held)
      setB(value, held)
    }
    liveGraph()
    expect(called).not.toHaveBeenCalled()
  })
})

describe('memory', () => {
  test('is bounded over a million steps, some of which replace a part of the graph', async () => {
    const script = await bundle(join(__dirname, 'millionSteps.ts'))
    const output = execFileSync(process.execPath, ['--expose-gc'], { input: script })
    const { steps, growth } = JSON.parse(String(output))
    expect(steps).toBe(1_000_000)
    expect(growth).toBeLessThan(2e6)
  }, 600_000)

  test('a graph that the program has dropped, and the values that went through it, can be collected', async () => {
    inspect()
    const references = (() => {
      const [value, f] = [{ big: true }, (a, b) => [a, b]]
      const source = atomB({})
      const pair = liftB(f, source, source)
      onValue(() => {}, pair)
      setB(value, source)
      why(pair)
      liveGraph()
      return [new WeakRef(value), new WeakRef(f)]
    })()
    await isCollected(references[0])
    for (const reference of references) expect(await isCollected(reference)).toBe(true)
  })

  test('the last Stop releases the recording', () => {
    const text = observed(atomB(''))
    const before = heapUsed()
    const [first, second] = [inspect({ steps: 30_000 }), inspect()]
    for (let n = 0; n < 30_000; n++) setB(`text ${n}`, text)
    const held = heapUsed() - before
    first()
    expect(why(text).step).toBe(30_000)
    second()
    expect(() => why(text)).toThrow('call startInspecting first')
    expect(heapUsed() - before).toBeLessThan(held / 5)
  })
})

test.each([
  [atomB(0), 'options such as { roots: [total] } but got a Behavior'],
  [{ steps: 0 }, 'steps to be a whole number above 0 but got 0'],
  [{ steps: Infinity }, 'steps to be a whole number above 0 but got Infinity'],
  [{ roots: atomB(0) }, 'roots to be an array of observables but got a Behavior'],
  [{ roots: [1] }, 'each root to be an observable but got 1'],
  [{ log: true }, 'log to be a function but got true'],
])('wrong options are refused, and start nothing (%#)', (options, message) => {
  expect(() => startInspecting(options as any)).toThrow(`startInspecting expected ${message}`)
  expect(liveGraph).toThrow('call startInspecting first')
})
