import { anObservable } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { Observable } from '../define/types.js'
import type { Node } from '../engine/node.js'
import { Fifo } from '../parts/fifo.js'
import { consume } from './consume.js'

type Result = IteratorResult<unknown, undefined>

function iterate(source: Node): AsyncIterator<unknown, undefined> {
  const values = new Fifo<unknown>()
  const readers = new Fifo<(result: Result | Promise<Result>) => void>()
  let over = false
  let unread: [error: unknown] | undefined

  /** What a reader gets once the values have run out: the error once, and then the end. */
  const last = (): Promise<Result> => {
    const failure = unread
    unread = undefined
    return failure ? Promise.reject(failure[0]) : Promise.resolve({ done: true, value: undefined })
  }
  const finish = (): void => {
    over = true
    while (readers._size) readers._shift()(last())
  }

  const stop = consume(source, {
    _next(value) {
      if (readers._size) readers._shift()({ done: false, value })
      else values._push(value)
    },
    _error(error) {
      unread = [error]
      finish()
    },
    _end: finish,
  })

  return {
    next() {
      if (values._size) return Promise.resolve({ done: false, value: values._shift() })
      return over ? last() : new Promise((resolve) => readers._push(resolve))
    },
    return() {
      values._clear()
      finish()
      stop()
      return last()
    },
  }
}

/**
 * Lets a `for await` loop read a stream or a Behavior. Each loop observes from when it starts until
 * it exits.
 *
 * The loop throws the first error, even if it exits before it has reached that error. Values wait
 * in a queue while the loop is busy, and there is no limit on how many can wait.
 *
 * @example
 * let total = 0
 * for await (const n of toAsyncIterable(fromArrayE([1, 2, 3]))) total += n
 * total // => 6
 * @category Interop
 */
export const toAsyncIterable: <A>(source: Observable<A>) => AsyncIterable<A> =
  /* @__PURE__ */ curry1('toAsyncIterable', anObservable, (source) => ({
    [Symbol.asyncIterator]: () => iterate(source),
  }))
