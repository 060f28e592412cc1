import {
  atomB,
  calmB,
  flatMapE,
  fromBinderE,
  idOf,
  mapB,
  mapKeyedB,
  named,
  onValue,
  receiverE,
  scanB,
  scope,
  sendEvent,
  setB,
  switchMapB,
} from '@pikelet/core'
import { liveGraph, why } from '@pikelet/inspect'
import { requestE } from '@pikelet/web'
import { serving } from '../../web/test/support/server.js'
import { inspect, later, observed, reported, useVirtualClock } from './support.js'

const atom = (name, value) => named(name, atomB(value))
const labels = () =>
  liveGraph()
    .nodes.map((node) => node.label)
    .sort()
const find = (label, graph = liveGraph()) => graph.nodes.find((node) => node.label === label)!

describe('the graph', () => {
  test('has what is awake, with present values and failures, and wakes nothing', () => {
    inspect({ log() {} })
    reported()
    const count = atom('count', 1)
    const inverse = (n) => 1n / BigInt(n)
    observed(mapB(inverse, count))
    const run = jest.fn()
    why(mapB(run, count))
    why(fromBinderE(run))
    setB(0, count)

    expect(labels()).toEqual(['count', 'mapB(inverse)'])
    expect(find('count')).toMatchObject({ id: idOf(count), value: '0', observers: 0 })
    expect(find('mapB(inverse)')).toMatchObject({
      kind: 'Behavior',
      operator: 'mapB',
      value: 'RangeError: Division by zero',
      isFailed: true,
      inputs: [idOf(count)],
      observers: 1,
    })
    expect(run).not.toHaveBeenCalled()
  })

  test('shows an operator as one node, with its present inners as inputs', () => {
    useVirtualClock()
    inspect()
    const [choice, left, right] = [atom('choice', 0), atom('left', 1), atom('right', 2)]
    const [jobs, inner] = [named('jobs', receiverE()), named('inner', receiverE())]
    later(
      scope(() =>
        named(
          'calm',
          calmB(
            5,
            named(
              'shown',
              switchMapB((n) => (n ? right : left), choice),
            ),
          ),
        ),
      )[1],
    )
    observed(
      named(
        'all',
        flatMapE(() => inner, jobs),
      ),
    )
    expect(find('shown').inputs).toEqual([idOf(choice), idOf(left)])
    setB(1, choice)
    sendEvent(0, jobs)
    expect(labels()).toEqual(['all', 'calm', 'choice', 'inner', 'jobs', 'right', 'shown'])
    expect(find('shown').inputs).toEqual([idOf(choice), idOf(right)])
    expect(find('all').inputs.toSorted()).toEqual([idOf(jobs), idOf(inner)].sort())
  })

  test('gives the scope that keeps each, and the observable that opened it', () => {
    inspect()
    const items = atom('items', [1, 2])
    const build = (item, key) => onValue(() => {}, named(`row ${key}`, mapB(String, item)))
    const [rows, stop] = scope(() =>
      named(
        'rows',
        mapKeyedB((n) => n, build, items),
      ),
    )
    later(onValue(() => {}, atom('loose', 0)))

    const graph = liveGraph()
    const scopeOf = (label) => graph.scopes.find(({ id }) => id === find(label, graph).scope)
    expect(scopeOf('loose')).toBeUndefined()
    expect(scopeOf('items')).toBe(scopeOf('rows'))
    expect(scopeOf('rows')).toMatchObject({ owner: undefined })
    expect(scopeOf('row 1')).toMatchObject({ owner: idOf(rows) })
    expect(scopeOf('row 2')).not.toBe(scopeOf('row 1'))
    stop()
    expect(labels()).toEqual(['loose'])
  })

  test('one made earlier is found from a change, a root or a question, and on through its scope', () => {
    const island = (name) => {
      const source = atom(name, 0)
      later(scope(() => [source, atom(`beside ${name}`, 0)].map(onValue(() => {})))[1])
      return source
    }
    const [a, b, c] = ['a', 'b', 'c'].map(island)
    inspect({ roots: [mapB(String, a!)] })
    expect(labels()).toEqual(['a', 'beside a'])
    setB(1, b!)
    why(c!)
    expect(labels()).toEqual(['a', 'b', 'beside a', 'beside b', 'beside c', 'c'])
  })
})

describe('the usual mistakes', () => {
  const kinds = () => liveGraph().mistakes.map(({ kind, ids }) => [kind, ids.length])

  test('state and observers that belong to no scope, once they keep coming', () => {
    inspect()
    const [opens, ticks] = [receiverE(), named('ticks', receiverE())]
    const stops: Array<() => void> = []
    const leak = () => {
      scanB(0, (n) => n + 1, ticks)
      stops.push(later(onValue(() => {}, ticks)))
    }
    later(onValue(leak, opens))
    for (let n = 0; n < 5; n++) leak()
    sendEvent(0, opens)
    expect(kinds()).toEqual([])
    sendEvent(0, opens)
    expect(kinds().sort()).toEqual([
      ['growing observers', 7],
      ['growing state', 7],
    ])
    stops.forEach((stop) => stop())
    expect(liveGraph().mistakes.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^The state scanB ← ticks has been made 7 times outside any scope/),
    ])
  })

  test('what belongs to a scope is no mistake', () => {
    inspect()
    const [opens, ticks] = [receiverE(), receiverE()]
    later(scope(() => onValue(() => scanB(0, (n) => n + 1, ticks), opens))[1])
    for (let n = 0; n < 5; n++) sendEvent(0, opens)
    expect(kinds()).toEqual([])
  })

  test('a request that nothing ever observed, but not one that was observed for a moment', async () => {
    const url = await serving('saved')
    inspect()
    requestE({ url: `${url}/a` })
    onValue(() => {}, requestE({ url }))()
    expect(liveGraph().mistakes.map(({ message }) => message)).toEqual([
      `requestE({ url: "${url}/a" }) was made but never observed, so nothing was sent. Observe it, or use sendRequest.`,
    ])
  })
})
