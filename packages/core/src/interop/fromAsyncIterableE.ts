import { type Check, wrongArgument } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { report } from '../engine/errors.js'
import { transact } from '../engine/scheduler.js'
import { fromBinder } from '../parts/fromBinder.js'
import { isAbort } from './isAbort.js'

const anAsyncIterable: Check<AsyncIterable<unknown>> = (argument, operator) => {
  const iterable = argument as AsyncIterable<unknown> | undefined
  if (typeof iterable?.[Symbol.asyncIterator] === 'function') return iterable
  throw wrongArgument(operator, 'an async iterable', argument)
}

async function nextOf(iterator: AsyncIterator<unknown>): Promise<IteratorResult<unknown>> {
  const result = await iterator.next()
  if (Object(result) === result) return result
  throw wrongArgument('fromAsyncIterableE', 'its iterator to give { done, value }', result)
}

/** Closes the iterator. If that fails, the error is reported, as it is for any other cleanup. */
async function close(iterator: AsyncIterator<unknown>): Promise<void> {
  try {
    await iterator.return?.()
  } catch (error) {
    transact(report, error)
  }
}

/**
 * Fires the values of an async iterable, such as a Node stream. It asks for each value once the
 * step of the previous one is over. If the iterable fails, the stream fires the error and ends.
 *
 * When the stream goes to sleep, it closes the iterator. A generator or a Node stream that is
 * waiting for data closes once that wait is over. If it fails instead, the error is reported as
 * unhandled, unless it comes from an abort.
 *
 * @example
 * async function* pages() {
 *   yield 'one'
 *   yield 'two'
 * }
 * await toArrayPromise(fromAsyncIterableE(pages())) // => ['one', 'two']
 * @category Interop
 */
export const fromAsyncIterableE: <A>(iterable: AsyncIterable<A>) => EventStream<A> =
  /* @__PURE__ */ curry1('fromAsyncIterableE', anAsyncIterable, (iterable) =>
    fromBinder(({ next, end }, finish) => {
      const iterator = iterable[Symbol.asyncIterator]()
      let open = true
      const ask = (): void =>
        void nextOf(iterator).then(
          (result) => {
            if (result.done) open = false
            // Firing throws any error that nothing handles. The next value must be asked for
            // anyway.
            try {
              if (result.done) end()
              else next(result.value)
            } finally {
              if (open) ask()
            }
          },
          (error) => {
            const wasOpen = open
            open = false
            if (wasOpen) finish.error(error)
            else if (!isAbort(error)) transact(report, error)
          },
        )
      ask()
      return () => {
        if (open) void close(iterator)
        open = false
      }
    }),
  )
