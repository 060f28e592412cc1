import {
  batch,
  emptyE,
  firstToCustomPromise,
  firstToPromise,
  fromArrayE,
  fromPromiseE,
  fromSampleB,
  oneE,
  onValue,
  receiverE,
  scope,
  sendError,
  toArrayPromise,
  toCustomPromise,
  toPromise,
} from '@pikelet/core'
import {
  boom,
  END,
  failed,
  port,
  takeReported,
  throwing,
  useErrorLog,
  watch,
} from '../operators/support.js'

useErrorLog()

const turn = () => new Promise((resolve) => setImmediate(resolve))

async function settled(stream) {
  const { seen } = watch(stream)
  await turn()
  return seen
}

describe('fromPromiseE', () => {
  test('fires the value or the rejection, even with undefined, and ends', async () => {
    expect(await settled(fromPromiseE(Promise.resolve()))).toStrictEqual([undefined, END])
    expect(await settled(fromPromiseE(Promise.reject()))).toStrictEqual([failed(undefined), END])
    expect(await settled(fromPromiseE(throwing))).toEqual([failed(boom), END])
  })

  test('takes only the first answer of a thenable', async () => {
    const unruly = { then: (resolve, reject) => [resolve(1), resolve(2), reject(3)] }
    expect(await settled(fromPromiseE(unruly))).toEqual([1, END])
  })

  test('a rejection that nothing handles is reported', async () => {
    onValue(() => {}, fromPromiseE(Promise.reject()))
    await turn()
    expect(takeReported()).toStrictEqual([undefined])
  })

  test('aborts when it sleeps, ignores what comes of that, and asks again when it wakes', async () => {
    const requests = []
    const answer = fromPromiseE(
      (signal) =>
        new Promise((resolve, reject) => {
          requests.push({ signal, resolve })
          signal.addEventListener('abort', () => reject(signal.reason))
        }),
    )
    expect(requests).toEqual([])
    watch(answer).stop()
    const { seen } = watch(answer)
    requests[1].resolve('fresh')
    await turn()
    expect([seen, requests.map(({ signal }) => signal.aborted)]).toEqual([
      ['fresh', END],
      [true, false],
    ])
  })

  test('a rejection that comes after the stream sleeps is reported, once', async () => {
    const shared = Promise.reject(boom)
    for (const source of [shared, shared, () => shared, () => Promise.reject(undefined)])
      watch(fromPromiseE(source)).stop()
    await turn()
    expect(takeReported()).toStrictEqual([boom, undefined])
  })

  test('it is not reported if a stream that is awake gets it', async () => {
    const shared = Promise.reject(boom)
    const answer = fromPromiseE(shared)
    watch(answer).stop()
    const { seen } = watch(answer)
    watch(fromPromiseE(shared)).stop()
    await turn()
    expect([seen, takeReported()]).toEqual([[failed(boom), END], []])
  })

  test('it is not reported if it comes from the abort, however that is worded', async () => {
    const failOnAbort = (signal, errorOf) =>
      new Promise((_, reject) => signal.addEventListener('abort', () => reject(errorOf(signal))))
    watch(fromPromiseE((signal) => failOnAbort(signal, () => new Error('canceled')))).stop()
    watch(fromPromiseE((...args) => failOnAbort(args[0], (signal) => signal.reason))).stop()
    await turn()
    expect(takeReported()).toEqual([])
  })

  test('a promise that settles while the stream sleeps is kept for its waking', async () => {
    const answer = fromPromiseE(Promise.resolve(1))
    watch(answer).stop()
    await turn()
    expect(await settled(answer)).toEqual([1, END])
  })
})

describe('to a promise', () => {
  class Tracked extends Promise {}
  const conversions = [
    ['toPromise', toPromise, 3, Promise],
    ['firstToPromise', firstToPromise, 1, Promise],
    ['toCustomPromise', toCustomPromise(Tracked), 3, Tracked],
    ['firstToCustomPromise', firstToCustomPromise(Tracked), 1, Tracked],
    ['toArrayPromise', toArrayPromise, [1, 2, 3], Promise],
  ]

  describe.each(conversions)('%s', (_, convert, expected, constructor) => {
    test('resolves, whatever scope closes meanwhile', async () => {
      const [promise, close] = scope(() => convert(fromArrayE([1, 2, 3])))
      close()
      expect(promise).toBeInstanceOf(constructor)
      expect(await promise).toEqual(expected)
    })

    test('rejects on the first error, even undefined, and stops observing', async () => {
      const source = port()
      const promise = convert(source.events)
      source.sink.error(undefined)
      await expect(promise).rejects.toBeUndefined()
      expect(source.awake).toBe(false)
    })

    test('leaves a second error of the same step to be reported', async () => {
      const source = receiverE()
      const promise = convert(source)
      batch(() => [sendError(1, source), sendError(2, source)])
      await expect(promise).rejects.toBe(1)
      expect(takeReported()).toEqual([2])
    })
  })

  test.each(conversions.slice(0, 4))('%s tells no value from undefined', async (name, convert) => {
    await expect(convert(emptyE())).rejects.toThrow(`${name}: the stream ended with no value`)
    await expect(convert(oneE(undefined))).resolves.toBeUndefined()
  })

  test("firstToPromise gives a Behavior's present value, and lets go at once", async () => {
    const cleanup = jest.fn()
    const promise = firstToPromise(
      fromSampleB(
        () => 1,
        () => cleanup,
      ),
    )
    expect(cleanup).toHaveBeenCalledTimes(1)
    expect(await promise).toBe(1)
  })
})
