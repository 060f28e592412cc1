import * as P from '@pikelet/core'
import {
  hear,
  isCollected,
  probe,
  thrownBy,
  throwing,
  useClock,
  useReports,
} from '../laws/support.js'

const failingOn = (bad, atom) => P.mapB((n) => (n === bad ? throwing('oops')() : n), atom)

/** A Behavior that shows whether it is awake. */
function sampled(value) {
  const self = { isAwake: false, wakes: 0 }
  self.behavior = P.fromSampleB(
    () => value,
    () => {
      Object.assign(self, { isAwake: true, wakes: self.wakes + 1 })
      return () => (self.isAwake = false)
    },
  )
  return self
}

test('it is lazy, and runs again only when an input has changed', () => {
  const [atom, other] = [P.atomB(1), P.atomB(1)]
  const f = jest.fn((get) => 2 * get(atom))
  const doubled = P.deriveB(f)
  P.setB(2, atom)
  expect(f).not.toHaveBeenCalled()
  expect(P.valueNow(doubled)).toBe(4)
  P.setB(2, other)
  expect([P.valueNow(doubled), hear(doubled), f.mock.calls.length]).toEqual([4, [4], 1])
})

test('its inputs are those that its latest run read', () => {
  const [useA, a, b] = [P.atomB(true), P.atomB('a'), P.atomB('b')]
  const f = jest.fn((get) => (get(useA) ? get(a) : get(b)))
  const heard = hear(P.deriveB(f))
  P.setB('B', b)
  P.setB(false, useA)
  P.setB('A', a)
  P.setB('BB', b)
  expect([heard, f.mock.calls.length]).toEqual([['a', 'B', 'BB'], 3])
})

test('it runs once a step, on settled inputs of any depth', () => {
  const atom = P.atomB(1)
  const deep = P.startsWith(1, P.mapE(Number, P.changes(P.mapB(Number, atom))))
  const seen = []
  hear(P.deriveB((get) => seen.push([get(atom), get(atom) > 1 && get(deep), get(atom)])))
  P.setB(2, atom)
  P.setB(3, atom)
  expect(seen).toEqual([
    [1, false, 1],
    [2, 2, 2],
    [3, 3, 3],
  ])
})

test('a result that is the same by Object.is is no change', () => {
  const atom = P.atomB('a')
  const heard = hear(P.deriveB((get) => Number(get(atom))))
  for (const text of ['b', '0', '-0']) P.setB(text, atom)
  expect(heard).toEqual([NaN, 0, -0])
})

test('a batch is one run, and a read inside it gives the old value', () => {
  const [a, b] = [P.atomB(1), P.atomB(1)]
  const f = jest.fn((get) => get(a) + get(b))
  const sum = P.deriveB(f)
  const heard = hear(sum)
  const during = P.batch(() => (P.setB(2, a), P.setB(3, b), P.valueNow(sum)))
  expect([during, heard, f.mock.calls.length]).toEqual([2, [2, 5], 2])
})

test('an input sleeps when it is no longer read, but not when it only moves', () => {
  const [a, b, c] = [sampled(1), sampled(2), sampled(3)]
  const inputs = P.atomB([a, b, c])
  const heard = hear(
    P.deriveB((get) =>
      get(inputs)
        .map(({ behavior }) => get(behavior))
        .join(''),
    ),
  )
  P.setB([c, a, a], inputs)
  expect([a, b, c].map(({ isAwake, wakes }) => [isAwake, wakes])).toEqual([
    [true, 1],
    [false, 1],
    [true, 1],
  ])
  heard.stop()
  expect([heard, a.isAwake, c.isAwake]).toEqual([['123', '311'], false, false])
})

test.each([
  ['read', (behavior) => [P.valueNow(behavior)]],
  ['woken', hear],
])('when it is %s, an input that it no longer reads does not run or wake', (_, look) => {
  const [user, source] = [P.atomB({ name: 'Ada' }), sampled('!')]
  const nameOf = jest.fn(({ name }, mark) => name + mark)
  const name = P.liftB(nameOf, user, source.behavior)
  const shown = P.deriveB((get) => (get(user) ? get(name) : 'nobody'))
  expect(P.valueNow(shown)).toBe('Ada!')
  P.setB(null, user)
  expect([look(shown), nameOf.mock.calls.length, source.wakes]).toEqual([['nobody'], 1, 0])
})

test('an input that fails in the step that drops it does no harm', () => {
  const user = P.atomB({ name: 'Ada' })
  const name = P.mapB((now) => now.name, user)
  const heard = hear(P.deriveB((get) => (get(user) ? get(name) : 'nobody')))
  P.setB(null, user)
  expect(heard).toEqual(['Ada', 'nobody'])
})

test('asleep, it reads the clock afresh', () => {
  const clock = useClock(1000)
  const now = P.timerB(10)
  const later = P.deriveB((get) => get(now) + 1)
  const first = P.valueNow(later)
  clock.advance(5)
  expect([first, P.valueNow(later), clock.pendingTimers()]).toEqual([1001, 1006, 0])
})

test('asleep, it can be collected while its input lives', async () => {
  const atom = P.atomB(0)
  const reference = (() => {
    const f = (get) => get(atom)
    hear(P.deriveB(f)).stop()
    return new WeakRef(f)
  })()
  expect([await isCollected(reference), P.valueNow(atom)]).toEqual([true, 0])
})

test('valueNow inside it is no dependency', () => {
  const [a, b] = [P.atomB(1), P.atomB(1)]
  const heard = hear(P.deriveB((get) => get(a) + P.valueNow(b)))
  P.setB(10, b)
  P.setB(2, a)
  expect(heard).toEqual([2, 12])
})

test('it can read what it has just made, which goes with its next run', () => {
  const [start, source] = [P.atomB(0), probe()]
  const counter = P.deriveB((get) => P.scanB(get(start), (n) => n + 1, source.stream))
  const heard = hear(P.deriveB((get) => get(P.mapB((n) => 2 * n, get(counter)))))
  source.next()
  P.setB(10, start)
  source.next()
  heard.stop()
  expect([heard, source.bound]).toEqual([[0, 2, 20, 22], false])
})

test('it waits for a forward reference', () => {
  const [later, resolve] = P.forwardB()
  const heard = hear(P.deriveB((get) => get(later) + 1))
  resolve(P.constantB(1))
  expect(heard).toEqual([2])
})

describe('failures', () => {
  test('it is failed until an input changes, without running again', () => {
    const atom = P.atomB(0)
    const f = jest.fn((get) => get(atom) || throwing('oops')())
    const derived = P.deriveB(f)
    const read = () => P.valueNow(derived)
    expect([thrownBy(read), thrownBy(read), f.mock.calls.length]).toEqual(['oops', 'oops', 1])
    P.setB(1, atom)
    expect(read()).toBe(1)
  })

  test("get throws an input's error, which is reported once however many pass it on", () => {
    const reports = useReports()
    const atom = P.atomB(0)
    const failing = failingOn(1, atom)
    for (const each of [1, 2])
      P.onValue(
        () => {},
        P.deriveB((get) => get(failing) + each),
      )
    P.setB(1, atom)
    expect(reports).toEqual(['oops'])
  })

  test('it may catch the error, and still follows that input', () => {
    const atom = P.atomB(0)
    const failing = failingOn(1, atom)
    const heard = hear(
      P.deriveB((get) => {
        try {
          return get(failing)
        } catch (error) {
          return `caught ${error}`
        }
      }),
    )
    P.setB(1, atom)
    P.setB(2, atom)
    expect(heard).toEqual([0, 'caught oops', 2])
  })

  test('an error event that reaches state does not reach it', () => {
    const events = P.receiverE()
    const state = P.startsWith(0, events)
    const [ofState, ofDerived] = [hear(state), hear(P.deriveB((get) => get(state)))]
    P.sendError('oops', events)
    expect([ofState, ofDerived]).toEqual([[0, { error: 'oops' }], [0]])
  })

  test('reading itself is a CycleError, which it may catch, and which clears', () => {
    const isCyclic = P.atomB(true)
    const derived = P.deriveB((get) => {
      try {
        return get(isCyclic) && get(derived)
      } catch (error) {
        return error.name
      }
    })
    expect(P.valueNow(derived)).toBe('CycleError')
    const heard = hear(derived)
    P.setB(false, isCyclic)
    P.setB(true, isCyclic)
    expect(heard).toEqual(['CycleError', false, 'CycleError'])
  })
})

describe('misuse', () => {
  const LATE = 'deriveB: get was called outside its function'

  test('get after the function has returned is an error, and adds no input', async () => {
    const atom = P.atomB(0)
    const heard = hear(P.deriveB((get) => () => get(atom)))
    expect(heard[0]).toThrow(LATE)
    P.setB(1, atom)
    expect(heard).toHaveLength(1)
    await expect(P.valueNow(P.deriveB(async (get) => get(await atom)))).rejects.toThrow(LATE)
  })

  test("get inside another operator's function is an error", () => {
    const atom = P.atomB(0)
    const derived = P.deriveB((get) => get(P.mapB(() => get(atom), atom)))
    expect(() => P.valueNow(derived)).toThrow(LATE)
  })

  test.each([[1], [undefined], [P.zeroE()]])('get refuses what is no Behavior: %#', (wrong) => {
    const error = thrownBy(() => P.valueNow(P.deriveB((get) => get(wrong))))
    expect(String(error)).toMatch(/^TypeError: get expected a Behavior/)
  })
})

test.each([
  ['a deriveB', (f) => P.onValue(() => {}, P.deriveB(f))],
  ['a switch', (f) => P.switchMapB(() => P.constantB(f()), P.atomB(0))],
])('law 9: %s that is made and discarded in one step never runs', (_, make) => {
  const source = P.receiverE()
  const late = P.mapE((n) => n + 1, source)
  // An error of the source comes out twice, at different moments of its step.
  const twice = P.flatMapE(() => late, source)
  const ran = []
  let made = 0
  const inner = (n) => (make(() => ran.push(n)), P.zeroE())
  hear(
    P.flatMapLatestE(
      inner,
      P.mapErrorE(() => ++made, twice),
    ),
  )
  P.sendEvent(0, source)
  P.sendError('oops', source)
  expect([made, ran]).toEqual([2, [2]])
})
