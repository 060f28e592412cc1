import { type Check, wrongArgument } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { report } from '../engine/errors.js'
import { transact } from '../engine/scheduler.js'
import { bound } from '../parts/bound.js'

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

/** Closing is a cleanup that takes time, and what it throws is reported as any cleanup's is. */
async function leave(iterator: AsyncIterator<unknown>): Promise<void> {
  try {
    await iterator.return?.()
  } catch (error) {
    transact(() => report(error))
  }
}

/**
 * Fires the values of an async iterable, such as a Node stream. It asks for the next once the step
 * of the last is over. A rejection is its last event, and going to sleep closes the iterator: a
 * generator or a Node stream that is waiting for data closes once that wait is over.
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
    bound(({ next, end }, finish) => {
      const iterator = iterable[Symbol.asyncIterator]()
      let open = true
      const ask = (): void =>
        void nextOf(iterator).then(
          (result) => {
            if (result.done) open = false
            // An error that nothing handles is thrown from here, and must not stall the stream.
            try {
              if (result.done) end()
              else next(result.value)
            } finally {
              if (open) ask()
            }
          },
          (error) => {
            open = false
            finish.error(error)
          },
        )
      ask()
      return () => {
        if (open) void leave(iterator)
        open = false
      }
    }),
  )
