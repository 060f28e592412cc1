import { aStream } from '../define/checks.js'
import { curry1 } from '../define/curry.js'
import type { EventStream } from '../define/types.js'
import { consume } from './consume.js'

/**
 * Gives a promise of all of a stream's values, which resolves when the stream ends. It rejects at
 * the first error.
 *
 * @example
 * await toArrayPromise(fromArrayE([1, 2, 3])) // => [1, 2, 3]
 * @category Interop
 */
export const toArrayPromise: <A>(source: EventStream<A>) => Promise<A[]> = /* @__PURE__ */ curry1(
  'toArrayPromise',
  aStream,
  (source) =>
    new Promise((resolve, reject) => {
      const values: unknown[] = []
      consume(source, {
        _next: (value) => void values.push(value),
        _error: reject,
        _end: () => resolve(values),
      })
    }),
)
