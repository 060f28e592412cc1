import { PassThrough, Readable, Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import {
  atomB,
  errorE,
  firstToPromise,
  fromArrayE,
  fromAsyncIterableE,
  intervalE,
  mergeE,
  onValue,
  prependE,
  receiverE,
  sendError,
  sendEvent,
  sequentiallyE,
  setB,
  takeE,
  toArrayPromise,
  toAsyncIterable,
} from '@pikelet/core'
import {
  boom,
  END,
  failed,
  port,
  takeReported,
  throwing,
  until,
  useErrorLog,
  watch,
} from '../operators/support.js'

useErrorLog()

async function toItsEnd(stream) {
  const { seen } = watch(stream)
  await until(() => seen.includes(END))
  return seen
}

describe('fromAsyncIterableE', () => {
  test('fires values, and a rejection, even with undefined, as its last event', async () => {
    async function* broken() {
      yield 1
      throw undefined
    }
    expect(await toItsEnd(fromAsyncIterableE(broken()))).toStrictEqual([1, failed(undefined), END])
  })

  test('reads no further than it must, and closes the iterator when it sleeps', async () => {
    let [read, closed] = [0, false]
    async function* naturals() {
      try {
        for (;;) yield read++
      } finally {
        closed = true
      }
    }
    expect(await toArrayPromise(takeE(2, fromAsyncIterableE(naturals())))).toEqual([0, 1])
    await until(() => closed)
    expect(read).toBe(2)
  })

  test('reports what closing the iterator throws', async () => {
    async function* unruly() {
      try {
        yield 1
      } finally {
        throwing()
      }
    }
    const reported = []
    await firstToPromise(fromAsyncIterableE(unruly()))
    await until(() => reported.push(...takeReported()))
    expect(reported).toEqual([boom])
  })

  test('reports a failure that comes after it sleeps', async () => {
    async function* late() {
      yield await Promise.reject(boom)
    }
    const reported = []
    watch(fromAsyncIterableE(late())).stop()
    await until(() => reported.push(...takeReported()))
    expect(reported).toEqual([boom])
  })

  test('does not report that a source which it has left was destroyed or aborted', async () => {
    const controller = new AbortController()
    const inputs = [new PassThrough(), new PassThrough({ signal: controller.signal })]
    for (const input of inputs) watch(fromAsyncIterableE(input)).stop()
    inputs[0].destroy()
    controller.abort()
    await until(() => inputs.every((input) => input.closed))
    await new Promise((resolve) => setImmediate(resolve))
    expect(takeReported()).toEqual([])
  })

  test('goes on when an observer throws', async () => {
    const numbers = fromAsyncIterableE(Readable.from([1, 2]))
    onValue(throwing, numbers)
    expect(await toItsEnd(numbers)).toEqual([1, 2, END])
    expect(takeReported()).toEqual([boom, boom])
  })

  test('an iterator that throws, or breaks the protocol, gives an error and the end', async () => {
    const reading = (next) =>
      toItsEnd(fromAsyncIterableE({ [Symbol.asyncIterator]: () => ({ next }) }))
    expect(await reading(throwing)).toEqual([failed(boom), END])
    const [{ error }] = await reading(async () => undefined)
    expect(error.message).toMatch(/^fromAsyncIterableE expected its iterator to give/)
  })

  test("fires a Node stream's chunks and its error", async () => {
    const input = new PassThrough({ encoding: 'utf8' })
    const { seen } = watch(fromAsyncIterableE(input))
    input.write('chunk')
    await until(() => seen.length)
    input.destroy(boom)
    await until(() => seen.includes(END))
    expect(seen).toEqual(['chunk', failed(boom), END])
  })

  test('destroys a Node stream that it leaves, at the latest with its next chunk', async () => {
    const [left, idle] = [new PassThrough({ encoding: 'utf8' }), new PassThrough()]
    left.write('chunk')
    expect(await firstToPromise(fromAsyncIterableE(left))).toBe('chunk')
    const { seen, stop } = watch(fromAsyncIterableE(idle))
    stop()
    idle.write('too late')
    await until(() => left.destroyed && idle.destroyed)
    expect(seen).toEqual([])
  })
})

describe('toAsyncIterable', () => {
  async function readInto(seen, source) {
    for await (const value of toAsyncIterable(source)) seen.push(value)
    return seen
  }

  test('keeps values for a slow loop, and throws the error after them', async () => {
    const [seen, source] = [[], port()]
    const reading = readInto(seen, source.events)
    for (const value of [1, undefined, 3]) source.sink.next(value)
    source.sink.error(boom)
    await expect(reading).rejects.toBe(boom)
    expect([seen, source.awake]).toStrictEqual([[1, undefined, 3], false])
  })

  test('ends with its stream, and at once if that is over', async () => {
    const numbers = fromArrayE([1, 2])
    expect([await readInto([], numbers), await readInto([], numbers)]).toEqual([[1, 2], []])
  })

  test('observes only from the start of a loop until it is left', async () => {
    const source = port()
    const iterable = toAsyncIterable(prependE('first', source.events))
    expect(source.wakings).toBe(0)
    for await (const value of iterable) if (value === 'first') break
    expect(source).toMatchObject({ awake: false, wakings: 1 })
  })

  test("reads a Behavior's value and its changes", async () => {
    const [seen, level] = [[], atomB(0)]
    for await (const n of toAsyncIterable(level)) {
      if (seen.push(n) === 3) break
      setB(n + 1, level)
    }
    expect(seen).toEqual([0, 1, 2])
  })

  test('answers readers in order, and releases those that wait when it is closed', async () => {
    const source = receiverE()
    const iterator = toAsyncIterable(source)[Symbol.asyncIterator]()
    const answers = [iterator.next(), iterator.next()]
    sendEvent(1, source)
    const done = { done: true, value: undefined }
    expect(await Promise.all([...answers, iterator.return(), iterator.next()])).toEqual([
      { done: false, value: 1 },
      done,
      done,
      done,
    ])
  })

  test('an error that the loop had not reached is thrown when it leaves', async () => {
    const source = receiverE()
    const iterator = toAsyncIterable(source)[Symbol.asyncIterator]()
    sendEvent(1, source)
    sendError(boom, source)
    await expect(iterator.return()).rejects.toBe(boom)
  })

  describe('into a Node pipeline', () => {
    const into = (write, source) =>
      pipeline(
        toAsyncIterable(source),
        new Writable({ objectMode: true, write: (chunk, _, done) => done(write(chunk)) }),
      )

    test('values, the end and an error arrive', async () => {
      const written = []
      await into((chunk) => void written.push(chunk), sequentiallyE(1, 'ab'))
      expect(written).toEqual(['a', 'b'])
      await expect(into(() => {}, errorE(boom))).rejects.toBe(boom)
    })

    test('a destination that fails stops the observing', async () => {
      const other = port()
      await expect(into(() => boom, mergeE(intervalE(1, 'tick'), other.events))).rejects.toBe(boom)
      await until(() => !other.awake)
      expect(other.wakings).toBe(1)
    })
  })
})
