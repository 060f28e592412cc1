import {
  atomB,
  batch,
  bufferWithCountE,
  constantB,
  deriveB,
  errorE,
  flatMapConcatE,
  flatMapE,
  flatMapFirstE,
  flatMapLatestE,
  flatMapLimitE,
  flow,
  fromArrayE,
  groupByE,
  groupByLimitE,
  laterE,
  liftB,
  mapB,
  mapE,
  mapKeyedB,
  onceE,
  onCleanup,
  oneE,
  onValue,
  pipe,
  receiverE,
  sendEnd,
  sendEvent,
  sequentiallyE,
  setB,
  switchB,
  switchE,
  switchMapB,
  takeE,
  templateB,
  valueNow,
} from '@pikelet/core'
import { marbles } from '@pikelet/testing'
import { clock, END, failed, outcome, sendAll, useVirtualTime, watch } from './support.js'

useVirtualTime()

test.each([
  ['flatMapE', flatMapE, '--a-(ab)-(bc)-c|'],
  ['flatMapLatestE', flatMapLatestE, '------c-c|'],
  ['flatMapFirstE', flatMapFirstE, '--a-a|'],
  ['flatMapConcatE', flatMapConcatE, '--a-a--b-b--c-c|'],
  ['flatMapLimitE', flatMapLimitE(2), '--a-(ab)-bc-c|'],
  ['switchE', (f) => flow(mapE(f), switchE), '------c-c|'],
])('%s with inners that overlap', (_, flatten, result) =>
  marbles(({ stream, cold, expect }) =>
    expect(
      pipe(
        stream('a-b-c|'),
        flatten((x) => cold(`--${x}-${x}|`)),
      ),
      result,
    ),
  ),
)

describe.each(Object.entries({ flatMapE, flatMapLatestE, flatMapFirstE, flatMapConcatE }))(
  '%s',
  (_, flatten) => {
    test('takes a plain value, and does not look into an array or a promise', () => {
      const values = [undefined, [1, 2], Promise.resolve(1)]
      expect(outcome(flatten((x) => x, fromArrayE(values)))).toEqual([...values, END])
    })

    test('drops nothing when the inners are ready', () => {
      const inners = flatten((n) => fromArrayE([n, -n]), fromArrayE([1, 2]))
      expect(outcome(inners)).toEqual([1, -1, 2, -2, END])
    })

    test('takes a Behavior, which never ends', () =>
      marbles(({ stream, behavior, expect }) => {
        const text = behavior('ab-c')
        expect(
          flatten(() => text, stream('-x|')),
          '-b-c',
        )
      }))

    test("passes on an inner's errors", () => {
      expect(outcome(flatten(errorE, fromArrayE([1, 2])))).toEqual([failed(1), failed(2), END])
    })

    test('gets past an inner that ended long ago', () => {
      const over = receiverE()
      sendEnd(over)
      expect(outcome(flatten((n) => n || over, sequentiallyE(1, [0, 1])))).toEqual([1, END])
    })

    test("closes an inner's scope when it ends, or when the result sleeps", () => {
      const [closed, source] = [[], receiverE()]
      const scoped = (ms) => {
        onCleanup(() => closed.push(ms))
        return laterE(ms, ms)
      }
      const { stop } = watch(flatten(scoped, source))
      sendEvent(1, source)
      clock.advance(1)
      sendEvent(9, source)
      expect(closed).toEqual([1])
      stop()
      expect(closed).toEqual([1, 9])
    })
  },
)

test('switchE says so when an event is no stream', () => {
  const [{ error }] = outcome(switchE(oneE(1)))
  expect(error.message).toBe('switchE expected each event to be an EventStream but got 1')
})

describe('groups', () => {
  const upper = (letter) => letter.toUpperCase()
  const gathered = flatMapE((group) =>
    mapE((all) => all.join(''), bufferWithCountE(Infinity, group)),
  )

  test('each begins with the event that opened it, and ends with the source', () => {
    expect(outcome(pipe(fromArrayE('abABa'), groupByE(upper), gathered))).toEqual([
      'aAa',
      'bB',
      END,
    ])
  })

  test('several events of one step all reach their groups, in order', () => {
    const source = receiverE()
    const { seen } = watch(pipe(source, groupByE(upper), gathered))
    batch(() => {
      sendAll([...'abABa'], source)
      sendEnd(source)
    })
    expect(seen).toEqual(['aAa', 'bB', END])
  })

  test('keys of any kind are kept apart', () => {
    const keys = ['__proto__', undefined, NaN, 1, '1', NaN]
    const firsts = pipe(
      fromArrayE(keys),
      groupByE((key) => key),
      flatMapE(onceE),
    )
    expect(outcome(firsts)).toEqual([...keys.slice(0, 5), END])
  })

  test('a group goes on when the stream of groups has been left', () => {
    const firstGroup = pipe(fromArrayE('abAB'), groupByE(upper), onceE, gathered)
    expect(outcome(firstGroup)).toEqual(['aA', END])
  })

  test.each([
    ['groupByE', groupByE(upper)],
    ['groupByLimitE', groupByLimitE(upper, takeE(5))],
  ])('%s fires a known group again for the observers that wake it', (_, group) => {
    const source = receiverE()
    const all = pipe(
      source,
      group,
      flatMapE((each) => each),
    )
    const { stop } = watch(all)
    sendEvent('a', source)
    stop()
    const { seen } = watch(all)
    sendAll([...'AbA'], source)
    expect(seen).toEqual([...'AbA'])
  })

  test('groupByLimitE forgets a key when its group ends, and closes its scope', () => {
    const closed = []
    const limit = (group, first) => {
      onCleanup(() => closed.push(first))
      return takeE(2, group)
    }
    const source = receiverE()
    const { seen } = watch(pipe(source, groupByLimitE(upper, limit), gathered))
    sendAll([...'abAAa'], source)
    expect([seen, closed]).toEqual([
      ['aA', 'Aa'],
      ['a', 'A'],
    ])
  })

  test('groupByLimitE says so when its limit gives no stream', () => {
    const [{ error }] = outcome(groupByLimitE(upper, () => 1, oneE('a')))
    expect(error.message).toMatch(/^groupByLimitE expected its function to return an EventStream/)
  })
})

describe('Behaviors', () => {
  test('switchB and switchMapB follow the chosen one alone', () =>
    marbles(({ behavior, expect }) => {
      const inners = { l: behavior('a-b-c--'), r: behavior('x--y-z-') }
      expect(switchB(behavior('l--r--l', inners)), 'a-by-zc')
      expect(
        switchMapB((side) => inners[side], behavior('l--r--l')),
        'a-by-zc',
      )
    }))

  test('switchMapB fails while its function gives no Behavior', () => {
    const chosen = atomB(1)
    const shown = switchMapB((value) => value, chosen)
    expect(() => valueNow(shown)).toThrow('switchMapB expected to switch to a Behavior but got 1')
    setB(constantB(2), chosen)
    expect(valueNow(shown)).toBe(2)
  })

  test('mapKeyedB builds a row once, feeds it, and closes it when its key leaves', () => {
    const items = atomB(['a1', 'b1'])
    const history = []
    const row = (item, key) => {
      onValue((now) => history.push(now), item)
      onCleanup(() => history.push(`no ${key}`))
      return key
    }
    const { seen } = watch(mapKeyedB((item) => item[0], row, items))
    for (const next of [
      ['a2', 'b1'],
      ['b1', 'a2'],
      ['b1', 'c1'],
    ])
      setB(next, items)
    expect(seen).toEqual([
      ['a', 'b'],
      ['b', 'a'],
      ['b', 'c'],
    ])
    expect(history.toSorted()).toEqual(['a1', 'a2', 'b1', 'c1', 'no a'])
  })

  test('mapKeyedB fails on a repeated key, and keeps its rows', () => {
    const [items, row] = [atomB([1]), jest.fn((_, key) => key)]
    const rows = mapKeyedB((n) => n, row, items)
    setB([1, 1], items)
    expect(() => valueNow(rows)).toThrow('mapKeyedB expected each key once, but 1 is repeated')
    setB([1], items)
    expect([valueNow(rows), row.mock.calls.length]).toEqual([[1], 1])
  })
})

test('switching to liftB of no Behaviors names that cause, and deriveB and templateB work', () => {
  const sum = (...numbers) => numbers.reduce((total, n) => total + n, 0)
  const totalBy = (combine) => valueNow(switchMapB(combine, atomB([])))
  expect(() => totalBy((parts) => liftB(sum, ...parts))).toThrow(
    'liftB of no Behaviors gives a function, so use deriveB or templateB',
  )
  expect(totalBy((parts) => deriveB((get) => sum(...parts.map(get))))).toBe(0)
  expect(totalBy((parts) => mapB((all) => sum(...all), templateB(parts)))).toBe(0)
})
