import * as P from '@pikelet/core'
import { fromTaskE, fromTaskEitherE, performE, toTaskEither } from '@pikelet/fp-ts'
import { record } from '@pikelet/testing'
import * as E from 'fp-ts/Either'
import * as T from 'fp-ts/Task'
import * as TE from 'fp-ts/TaskEither'

const outcome = async (stream) => {
  const { values, errors } = record(stream)
  await new Promise((resolve) => P.onEnd(resolve, P.skipErrorsE(stream)))
  return { values, errors }
}

describe('performE', () => {
  test('runs an IO once, after the observers of its step, and fires before the send returns', () => {
    const [effects, order] = [P.receiverE(), []]
    const results = performE(effects)
    const recordings = [record(results), record(results)]
    P.onValue(() => order.push('observer'), effects)
    P.sendEvent(() => order.push('effect'), effects)
    expect(order).toEqual(['observer', 'effect'])
    expect(recordings.map(({ values }) => values)).toEqual([[2], [2]])
  })

  test('runs tasks side by side, and ends after the last', async () => {
    let finishSlow
    const slow = () => new Promise((resolve) => (finishSlow = resolve))
    const results = performE(P.fromArrayE([slow, T.of('quick')]))
    const all = P.toArrayPromise(results)
    await P.firstToPromise(results)
    finishSlow('slow')
    expect(await all).toEqual(['quick', 'slow'])
  })

  test('makes errors of a throw, a rejection and a non-function, and goes on', async () => {
    const effects = [() => JSON.parse('{'), 42, () => Promise.reject(undefined), T.of('fine')]
    expect(await outcome(performE(P.fromArrayE(effects)))).toEqual({
      values: ['fine'],
      errors: [
        expect.any(SyntaxError),
        new TypeError('performE expected an IO or a Task but got 42'),
        undefined,
      ],
    })
  })

  test('law 2: an observable that an effect returns is a value', async () => {
    const inner = P.oneE(1)
    expect(await P.toPromise(performE(P.oneE(() => inner)))).toBe(inner)
  })

  test('runs nothing while asleep, nor if it sleeps in the step of the event', () => {
    const [effects, effect] = [P.receiverE(), jest.fn()]
    const results = performE(effects)
    P.sendEvent(effect, effects)
    P.onValue(record(results).stop, effects)
    P.sendEvent(effect, effects)
    expect(effect).not.toHaveBeenCalled()
  })

  test('law 27: a long run of effects is no feedback, and keeps its order', async () => {
    const numbers = Array.from({ length: 100_001 }, (_, n) => n)
    const results = await P.toArrayPromise(performE(P.fromArrayE(numbers.map((n) => () => n))))
    expect(results.join()).toBe(numbers.join())
  })
})

test('fromTaskE runs its task only when it wakes, and with no argument', async () => {
  const task = jest.fn(T.of(1))
  const stream = fromTaskE(task)
  expect(task).not.toHaveBeenCalled()
  expect(await outcome(stream)).toEqual({ values: [1], errors: [] })
  expect(task.mock.calls).toEqual([[]])
})

test.each([
  [TE.right(1), [1], []],
  [TE.left('no'), [], ['no']],
  [() => Promise.reject('broken'), [], ['broken']],
  [T.of(1), [], [new TypeError('fromTaskEitherE expected its task to give an Either but got 1')]],
])('fromTaskEitherE fires one outcome and ends (%#)', async (task, values, errors) => {
  expect(await outcome(fromTaskEitherE(task))).toEqual({ values, errors })
})

test.each([
  [P.fromArrayE([1, undefined]), E.right(undefined)],
  [P.concatE(P.oneE(1), P.errorE('no')), E.left('no')],
  [P.emptyE(), E.left(new Error('toTaskEither: the stream ended with no value'))],
])('toTaskEither gives the last value or the first error (%#)', async (stream, result) => {
  expect(await toTaskEither(stream)()).toEqual(result)
})

test.each([
  [() => P.fromArrayE([1, 2]), E.right(2)],
  [() => P.oneE(undefined), E.right(undefined)],
  [() => P.errorE('offline'), E.left('offline')],
])('toTaskEither gives the same result at each run (%#)', async (make, result) => {
  const task = toTaskEither(make())
  expect([...(await Promise.all([task(), task()])), await task()]).toEqual([result, result, result])
})

test('toTaskEither observes again if its stream has not ended', async () => {
  const source = P.receiverE()
  const task = toTaskEither(source)
  const first = task()
  P.sendError('offline', source)
  expect(await first).toEqual(E.left('offline'))
  const second = task()
  P.sendEvent(1, source)
  P.sendEnd(source)
  expect(await second).toEqual(E.right(1))
})

test('toTaskEither observes only while it runs', async () => {
  const cleanup = jest.fn()
  const bind = jest.fn(({ error }) => (error('no'), cleanup))
  const task = toTaskEither(P.fromBinderE(bind))
  expect(bind).not.toHaveBeenCalled()
  await task()
  expect(cleanup).toHaveBeenCalledTimes(1)
})

test.each([
  [() => performE(P.atomB(1)), 'performE expected an EventStream but got a Behavior'],
  [
    () => fromTaskE(Promise.resolve()),
    'fromTaskE expected a Task, which is a function, but got an object',
  ],
  [() => fromTaskEitherE(E.right(1)), 'fromTaskEitherE expected a Task'],
  [() => toTaskEither(P.atomB(1)), 'toTaskEither expected an EventStream but got a Behavior'],
])('law 23: a wrong argument is named (%#)', (misuse, message) => expect(misuse).toThrow(message))
