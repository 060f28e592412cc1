import {
  atomB,
  batch,
  calmB,
  changes,
  delayE,
  deriveB,
  filterE,
  flatMapE,
  idOf,
  laterE,
  liftB,
  mapB,
  mapE,
  mapKeyedB,
  named,
  onValue,
  pipe,
  receiverE,
  recE,
  selectorB,
  sendEvent,
  setB,
  startsWith,
  switchMapB,
  takeE,
  mergeE,
  valueNow,
} from '@pikelet/core'
import { why } from '@pikelet/inspect'
import { remoteDataB } from '@pikelet/web'
import { serving } from '../../web/test/support/server.js'
import { until } from '../../web/test/support/watch.js'
import { inspect, later, lines, observed, reported, useVirtualClock } from './support.js'

const atom = (name, value) => named(name, atomB(value))
const receiver = (name) => named(name, receiverE<any>())
const labels = (explanation) => explanation.path.map((entry) => entry.label)

beforeEach(() => void useVirtualClock())

describe('within a step', () => {
  test('it gives each observable on the way, and no other, in a graph made before inspecting', () => {
    const [price, count] = [atom('price', 2), atom('count', 3)]
    const cost = named(
      'cost',
      liftB((a: number, b: number) => a * b, price, count),
    )
    const tax = mapB((n: number) => n / 2, price)
    const total = observed(
      named(
        'total',
        liftB((a: number, b: number) => a + b, cost, tax),
      ),
    )
    observed(
      named(
        'elsewhere',
        mapB((n: number) => -n, price),
      ),
    )
    inspect()
    setB(4, price)

    const { step, occurrence, path, cause } = why(total)
    expect({ step, occurrence, cause }).toEqual({ step: 1, occurrence: 'price was set' })
    expect(labels(why(total)).sort()).toEqual(['cost', 'mapB', 'price', 'total'])
    expect(path[0]).toEqual({
      id: idOf(price),
      label: 'price',
      kind: 'change',
      before: '2',
      after: '4',
    })
    expect(path.at(-1)).toMatchObject({ label: 'total', before: '7', after: '14' })
  })

  test('it keeps to the latest step in which the observable itself changed', () => {
    inspect()
    const count = atom('count', 0)
    const isOdd = observed(
      named(
        'isOdd',
        mapB((n: number) => n % 2 === 1, count),
      ),
    )
    setB(1, count)
    setB(3, count)
    expect(lines(why(isOdd))).toEqual([
      'Step 1: count was set',
      '  count: 0 → 1',
      '  isOdd: false → true',
    ])
  })

  test('a batch shows the writes that mattered', () => {
    inspect()
    const [a, b, c] = [atom('a', 0), atom('b', 0), atom('c', 0)]
    const sum = observed(
      named(
        'sum',
        deriveB((get) => get(a) + get(b)),
      ),
    )
    batch(() => [a, b, c].forEach((each) => setB(1, each)))
    expect(labels(why(sum)).sort()).toEqual(['a', 'b', 'sum'])
  })

  test('it goes through a switch, to the choice or to the inner', () => {
    inspect()
    const [choice, left, right] = [atom('choice', 0), atom('left', 'l'), atom('right', 'r')]
    const shown = observed(
      named(
        'shown',
        switchMapB((n) => (n ? right : left), choice),
      ),
    )
    setB(1, choice)
    expect(labels(why(shown))).toEqual(['choice', 'shown'])
    setB('R', right)
    expect(labels(why(shown))).toEqual(['right', 'shown'])
  })

  test('it goes from the row of a list to the array, and through a selector', () => {
    const items = atom('items', [{ id: 1, n: 1 }])
    const copy = named(
      'copy',
      mapB((all: any[]) => [...all], items),
    )
    const selected = atom('selected', 0)
    let row
    const build = (item) =>
      (row = observed(
        named(
          'n',
          mapB((it: any) => it.n, item),
        ),
      ))
    observed(mapKeyedB((it: any) => it.id, build, copy))
    const isFirst = observed(named('isFirst', selectorB(selected, 1)))
    inspect()
    setB([{ id: 1, n: 2 }], items)
    expect(labels(why(row))).toEqual(['items', 'copy', 'item', 'n'])
    setB(1, selected)
    expect(labels(why(isFirst))).toEqual(['selected', 'isFirst'])
  })

  test('it shows a failure, and the recovery from it', () => {
    inspect({ log() {} })
    reported()
    const text = atom('text', '1')
    const parse = (it) => it || BigInt('x')
    const parsed = observed(mapB(parse, text))
    setB('', text)
    expect(lines(why(parsed))[2]).toMatch(/^ {2}mapB\(parse\): failed with SyntaxError: Cannot/)
    setB('2', text)
    expect(why(parsed).path[1]).toMatchObject({
      before: expect.stringMatching(/^SyntaxError/),
      after: '"2"',
    })
  })

  test('a long path is whole as data, and abridged as text', () => {
    inspect()
    const first = atom('first', 0)
    let last: any = first
    for (let n = 0; n < 20_000; n++) last = mapB((it: number) => it + 1, last)
    observed(last)
    setB(1, first)
    expect(why(last).path).toHaveLength(20_001)
    expect(lines(why(last))).toHaveLength(42)
  })
})

describe('across steps', () => {
  test('it leads from a response, through the request and a timer, to the last keystroke', async () => {
    const clock = useVirtualClock()
    const url = await serving('["pikelet"]', 'application/json')
    const query = atom('query', '')
    const search = pipe(
      query,
      calmB(250),
      changes,
      mapE((q) => ({ url, fields: { q }, response: 'json' as const })),
      remoteDataB,
      named('search'),
    )
    inspect()
    for (const text of ['p', 'pi']) setB(text, query)
    clock.advance(250)
    await until(() => valueNow(search)._tag === 'Success')

    const response = why(search)
    expect(response.occurrence).toBe(`request("${url}?q=pi"), which step 3 had started, fired`)
    expect(response.path.at(-1)!.after).toBe('Success { value: ["pikelet"] }')
    expect(lines(response).slice(0, 4)).toEqual([
      'Step 2: query was set',
      '  query: "p" → "pi"',
      'Step 3, 250 ms later: calmB passed on what had reached it in step 2',
      '  calmB: "" → "pi"',
    ])
  })

  test('each delayed event and each inner leads to its own cause', () => {
    const clock = useVirtualClock()
    inspect()
    const clicks = receiver('clicks')
    const delayed = observed(delayE(100, clicks))
    const answers = observed(flatMapE((ms: number) => laterE(ms, 'done'), clicks))
    for (const ms of [500, 500, 200]) {
      sendEvent(ms, clicks)
      clock.advance(10)
    }
    clock.advance(70)
    expect(why(delayed).cause!.step).toBe(1)
    clock.advance(10)
    expect(why(delayed).cause!.step).toBe(2)
    clock.advance(200)
    expect(why(answers).cause!.step).toBe(3)
    clock.advance(190)
    expect(why(answers).cause!.step).toBe(1)
  })

  test('a write by an observer leads to the step that ran it, and a write from outside does not', () => {
    inspect()
    const [filter, page] = [atom('filter', 'all'), atom('page', 1)]
    later(onValue(() => setB(1, page), changes(filter)))
    setB(3, page)
    setB('done', filter)
    expect(lines(why(page))).toEqual([
      'Step 2: filter was set',
      '  filter: "all" → "done"',
      '  changes: fired "done"',
      'Step 3: page was set during step 2, which ran the observers of changes',
      '  page: 3 → 1',
    ])
    setB(2, page)
    expect(why(page).cause).toBeUndefined()
  })

  test('a Behavior that slept leads to the change that it missed', () => {
    inspect()
    const count = atom('count', 1)
    const doubled = named(
      'doubled',
      mapB((n: number) => n * 2, count),
    )
    valueNow(doubled)
    setB(2, count)
    valueNow(doubled)
    expect(lines(why(doubled))).toEqual([
      'Step 1: count was set',
      '  count: 1 → 2',
      'Step 2: doubled caught up with step 1, having slept through it',
      '  doubled: 2 → 4',
    ])
  })

  test('feedback is followed for ten steps', () => {
    inspect()
    const start = receiver('start')
    const loop = observed(
      recE<number>((self) =>
        takeE(
          50,
          mergeE(
            start,
            mapE((n) => n + 1, self),
          ),
        ),
      ),
    )
    sendEvent(0, start)
    expect(lines(why(loop)).filter((line) => line.startsWith('Step'))).toHaveLength(10)
  })
})

describe('when nothing happened', () => {
  test('it says how far events got', () => {
    inspect()
    const keys = receiver('keys')
    const isEnter = (key) => key === 'enter'
    const submits = pipe(keys, filterE(isEnter), mapE(String), named('submits'))
    const silence = 'submits has not fired since inspecting began.'
    expect(String(why(submits))).toBe(`${silence} It is asleep, because nothing observes it.`)
    observed(submits)
    expect(why(submits).occurrence).toMatch('nothing upstream of it has fired either')
    sendEvent('Enter', keys)
    expect(why(submits).step).toBeUndefined()
    expect(lines(why(submits))).toEqual([
      'Step 1: keys was sent an event',
      '  keys: fired "Enter"',
      `${silence} Step 1 got as far as filterE(isEnter), and no further.`,
    ])
  })

  test('only as many steps are kept as were asked for', () => {
    inspect({ steps: 2 })
    const [old, busy] = [receiver('old'), atom('busy', 0)]
    const held = startsWith(0, old)
    sendEvent(1, old)
    setB(1, busy)
    expect(why(held).step).toBe(1)
    setB(2, busy)
    expect(why(held).occurrence).toMatch('has not changed in the steps that are still recorded')
  })

  test('a wrong call says what is wrong', () => {
    expect(() => why(atomB(0))).toThrow('call startInspecting first')
    expect(() => why(3 as any)).toThrow('why expected an EventStream or a Behavior but got 3')
  })
})
